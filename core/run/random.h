// Random numbers that are the same on every platform, which the standard distributions are not.
#pragma once

#include <complex>
#include <cstdint>
#include <numbers>

namespace couplet {

/// SplitMix64. Give each independent piece of work its own stream, so that threads cannot change the draws.
class Random {
 public:
  explicit Random(std::uint64_t seed, std::uint64_t stream = 0) : state_(seed) {
    state_ = next() ^ stream;
    state_ = next();
  }

  std::uint64_t next() {
    std::uint64_t mixed = state_ += 0x9e3779b97f4a7c15;
    mixed = (mixed ^ (mixed >> 30)) * 0xbf58476d1ce4e5b9;
    mixed = (mixed ^ (mixed >> 27)) * 0x94d049bb133111eb;
    return mixed ^ (mixed >> 31);
  }
  /// From low to high, both included.
  std::int64_t integer(std::int64_t low, std::int64_t high) {
    return low + static_cast<std::int64_t>(next() % static_cast<std::uint64_t>(high - low + 1));
  }
  double uniform(double low = 0, double high = 1) {
    return low + (high - low) * static_cast<double>(next() >> 11) * 0x1p-53;
  }
  std::complex<double> on_unit_circle() { return std::polar(1.0, uniform(0, 2 * std::numbers::pi)); }

 private:
  std::uint64_t state_;
};

}  // namespace couplet
