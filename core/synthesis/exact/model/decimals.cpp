#include "synthesis/exact/model/decimals.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

#include "run/errors.h"

namespace couplet {
namespace {

/// The digits times ten to the exponent.
struct SpelledNumber {
  long digits = 0;
  long exponent = 0;
};

SpelledNumber spelled(double value) {
  std::array<char, 32> text{};
  const char* const end = std::to_chars(text.begin(), text.end(), value, std::chars_format::scientific).ptr;
  SpelledNumber number;
  long count = 0;
  const char* at = text.data();
  for (; at != end && *at != 'e'; ++at) {
    if (*at < '0' || *at > '9') continue;
    number.digits = 10 * number.digits + (*at - '0');
    ++count;
  }
  ensure(at != end, "a task's numbers are finite");
  std::from_chars(at + (at[1] == '+' ? 2 : 1), end, number.exponent);
  return {value < 0 ? -number.digits : number.digits, number.exponent - (count - 1)};
}

void enclose_spelled(double value, arb_t result) {
  const auto [digits, exponent] = spelled(value);
  arb_set_si(result, digits);
  if (exponent == 0) return;
  Ball power;
  arb_ui_pow_ui(power.get(), 10, std::abs(exponent), WideDisc::bits);
  (exponent < 0 ? arb_div : arb_mul)(result, result, power.get(), WideDisc::bits);
}

}  // namespace

mpq_class spelled_rational(double value) {
  const auto [digits, exponent] = spelled(value);
  mpz_class power;
  mpz_ui_pow_ui(power.get_mpz_t(), 10, std::abs(exponent));
  mpq_class result(digits);
  return exponent < 0 ? result /= power : result *= power;
}

ComplexPolynomial spelled_constant(std::size_t variable_count, Point value) {
  return {Polynomial::constant(variable_count, spelled_rational(value.real())),
          Polynomial::constant(variable_count, spelled_rational(value.imag()))};
}

WideDisc enclose_point(Point point) {
  WideDisc result;
  enclose_spelled(point.real(), acb_realref(result.ball.get()));
  enclose_spelled(point.imag(), acb_imagref(result.ball.get()));
  return result;
}

WideDisc enclose_turn(const mpq_class& angle) {
  const mpz_class whole_turns(angle / 360);
  WideDisc result;
  arb_sin_cos_pi(acb_imagref(result.ball.get()), acb_realref(result.ball.get()),
                 to_ball(angle / 180 - 2 * whole_turns, WideDisc::bits).get(), WideDisc::bits);
  return result;
}

int significant_digits(const Task& task) {
  int digits = 0;
  const auto note = [&](std::optional<double> value, double size) {
    if (value.value_or(0) == 0) return;
    digits = std::max(digits, static_cast<int>(std::ceil(std::log10(size)) - spelled(*value).exponent));
  };
  const double size = task.size();
  const auto note_place = [&](Point place) {
    note(place.real(), size);
    note(place.imag(), size);
  };
  for (const TaskPosition& position : task.positions) {
    note_place(position.point);
    note(position.travel, std::max(size, std::abs(position.travel.value_or(0))));
    for (const auto& angle : {position.coupler_angle, position.input_angle, position.output_angle})
      note(angle, 100);
  }
  for (const GivenPivot& pivot : task.pivots) note_place(pivot.point);
  for (const GivenPivot& joint : task.joints) note_place(joint.point);
  return digits;
}

}  // namespace couplet
