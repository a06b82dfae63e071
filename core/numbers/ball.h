// Owners of Arb's numbers: a midpoint of any precision with a rigorous radius. Compute through get().
#pragma once

#include <complex>
#include <vector>

#include "numbers/flint.h"
#include "numbers/point.h"

namespace couplet {

/// Owns one value of a C type that Traits can init, clear and set. Starts as zero.
template <typename Traits>
class Owned {
 public:
  using Value = typename Traits::Value;

  Owned() noexcept { Traits::init(&value_); }
  Owned(const Owned& other) : Owned() { Traits::set(&value_, &other.value_); }
  Owned(Owned&& other) noexcept : Owned() { std::swap(value_, other.value_); }
  Owned& operator=(const Owned& other) {
    if (this != &other) Traits::set(&value_, &other.value_);
    return *this;
  }
  Owned& operator=(Owned&& other) noexcept {
    std::swap(value_, other.value_);
    return *this;
  }
  ~Owned() { Traits::clear(&value_); }

  Value* get() { return &value_; }
  const Value* get() const { return &value_; }

 private:
  Value value_;
};

struct MagnitudeTraits {
  using Value = mag_struct;
  static void init(Value* value) { mag_init(value); }
  static void clear(Value* value) { mag_clear(value); }
  static void set(Value* value, const Value* other) { mag_set(value, other); }
};
struct BallTraits {
  using Value = arb_struct;
  static void init(Value* value) { arb_init(value); }
  static void clear(Value* value) { arb_clear(value); }
  static void set(Value* value, const Value* other) { arb_set(value, other); }
};
struct ComplexBallTraits {
  using Value = acb_struct;
  static void init(Value* value) { acb_init(value); }
  static void clear(Value* value) { acb_clear(value); }
  static void set(Value* value, const Value* other) { acb_set(value, other); }
};

/// An upper or lower bound, with 30 bits and an unlimited exponent (mag_t).
using Magnitude = Owned<MagnitudeTraits>;
/// A real interval (arb_t).
using Ball = Owned<BallTraits>;
/// A rectangle of the complex plane (acb_t). The get() of a vector's first element is an acb_ptr to all.
using ComplexBall = Owned<ComplexBallTraits>;
using BallPoint = std::vector<ComplexBall>;

static_assert(sizeof(ComplexBall) == sizeof(acb_struct));

/// A matrix of complex balls (acb_mat_t), zero at first.
class BallMatrix {
 public:
  BallMatrix(std::size_t rows, std::size_t columns) { acb_mat_init(&value_, rows, columns); }
  BallMatrix(const BallMatrix&) = delete;
  BallMatrix& operator=(const BallMatrix&) = delete;
  ~BallMatrix() { acb_mat_clear(&value_); }

  acb_mat_struct* get() { return &value_; }
  const acb_mat_struct* get() const { return &value_; }
  acb_ptr at(std::size_t row, std::size_t column) { return acb_mat_entry(&value_, row, column); }
  acb_srcptr at(std::size_t row, std::size_t column) const { return acb_mat_entry(&value_, row, column); }

 private:
  acb_mat_struct value_;
};

/// A ball that holds the rational, rounded to this many bits.
Ball to_ball(const mpq_class& value, long bits);
/// Exact conversions.
ComplexBall to_ball(std::complex<double> value);
BallPoint to_balls(const ComplexPoint& point);

/// As arf_get_d() to nearest, which goes by way of MPFR and takes ten times as long.
double nearest_double(const arf_t value);
/// The midpoint, rounded to nearest; infinite or zero beyond the range of doubles.
std::complex<double> midpoint(const ComplexBall& ball);
ComplexPoint midpoints(const BallPoint& point);

bool overlap(const BallPoint& a, const BallPoint& b);

}  // namespace couplet
