#include "synthesis/exact/start_solutions.h"

#include <fmt/format.h>

#include <charconv>

#include "homotopy/point_set.h"
#include "synthesis/exact/equations.h"

namespace couplet {
namespace {

/// Takes this many complex numbers from the front of the text, and the white space after each part.
ComplexPoint take_numbers(std::string_view& text, std::size_t count) {
  const auto take = [&] {
    double value = 0;
    const auto parsed = std::from_chars(text.data(), text.data() + text.size(), value);
    ensure(parsed.ec == std::errc(), "stored start solutions are numbers");
    text.remove_prefix(std::min(text.find_first_not_of(" \r\n", parsed.ptr - text.data()), text.size()));
    return value;
  };
  ComplexPoint numbers;
  while (numbers.size() < count) {
    const double real = take();
    numbers.emplace_back(real, take());
  }
  return numbers;
}

/// Each link's equation reads aθ + b/θ + c = 0, so the two of a position give θ and 1/θ by Cramer's rule.
void append_turns(const TaskKind& kind, const ComplexPoint& parameters, ComplexPoint& solution) {
  const TaskValues<std::complex<double>> values{kind, parameters, solution};
  for (std::size_t position = kind.first_point(); position < kind.positions(); ++position) {
    std::array<std::complex<double>, 2> a, b, c;
    for (const std::size_t link : {0, 1}) {
      const auto joint = values.joint(link);
      const LinkEquation<std::complex<double>> rest(values.point(position), {-1.0, -1.0}, joint,
                                                    values.pivot(link));
      a[link] = joint.plain * rest.reach.primed;
      b[link] = joint.primed * rest.reach.plain;
      c[link] = rest.value;
    }
    const auto determinant = a[0] * b[1] - a[1] * b[0];
    const auto turn = b[0] * c[1] - b[1] * c[0];
    const auto inverse = a[1] * c[0] - a[0] * c[1];
    solution.push_back(std::norm(turn) > std::norm(inverse) ? turn / determinant : determinant / inverse);
  }
}

}  // namespace

StartSolutions stored_start_solutions(const TaskKind& kind) {
  StartSolutions starts = read_start_solutions(kind, embedded_start_solutions(kind.label()));
  if (!kind.twin_links) return starts;
  PointSet links(1e-6);
  for (const ComplexPoint& x : starts.solutions) {
    links.insert({x[0], x[1], x[0], x[1], x[6], x[7], x[6], x[7]});
    links.insert({x[2], x[3], x[2], x[3], x[4], x[5], x[4], x[5]});
  }
  starts.solutions = links.points();
  return starts;
}

StartSolutions read_start_solutions(const TaskKind& kind, std::string_view text) {
  text.remove_prefix(text.find('\n') + 1);
  StartSolutions starts{take_numbers(text, kind.parameter_count()), {}};
  while (!text.empty()) {
    starts.solutions.push_back(take_numbers(text, kind.dimension_count()));
    append_turns(kind, starts.parameters, starts.solutions.back());
  }
  return starts;
}

std::string write_start_solutions(const TaskKind& kind, const StartSolutions& starts) {
  std::string text =
      "# Written by the build target start-solutions; see core/synthesis/exact/start_solutions.h.\n";
  const auto write_line = [&](const ComplexPoint& numbers, std::size_t count) {
    for (std::size_t i = 0; i < count; ++i) {
      text +=
          fmt::format("{:.12g} {:.12g}{}", numbers[i].real(), numbers[i].imag(), i + 1 < count ? ' ' : '\n');
    }
  };
  write_line(starts.parameters, kind.parameter_count());
  for (const ComplexPoint& solution : starts.solutions) write_line(solution, kind.dimension_count());
  return text;
}

}  // namespace couplet
