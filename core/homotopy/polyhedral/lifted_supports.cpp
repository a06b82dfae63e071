#include "homotopy/polyhedral/lifted_supports.h"

#include <algorithm>

namespace couplet {

LiftedSupports::LiftedSupports(const std::vector<Support>& supports, Random& random, const Context& context) {
  const std::size_t count = supports.size();
  std::vector<ComplexPolynomial> monomials;
  for (const Support& support : supports) {
    for (const Exponents& point : support) {
      monomials.push_back({Polynomial({{point, 1}})});
      greatest_degree = std::max<std::int64_t>(greatest_degree, total_degree(point));
    }
  }
  PolynomialProgram program = compile(monomials, count, ProgramOutputs::values, &context);
  slot_exponents.resize(program.slot_count() * count);
  for (std::size_t i = 0; i < count; ++i) slot_exponents[(i + 1) * count + i] = 1;
  products = std::move(program.products);
  std::size_t next = (count + 1) * count;
  for (const auto& [left, right] : products) {
    for (std::size_t i = 0; i < count; ++i)
      slot_exponents[next++] = slot_exponents[left * count + i] + slot_exponents[right * count + i];
  }
  auto slot = program.term_slots.begin();
  for (std::size_t equation = 0; equation < count; ++equation) {
    std::vector<Point>& points = own.emplace_back(supports[equation].size());
    for (Point& point : points) point = {*slot++, random.integer(0, height_range)};
    std::vector<Point>& plane = linear.emplace_back();
    for (std::uint32_t k = 0; k <= count; ++k) {
      const bool low = k == 0 || k == equation + 1;
      plane.push_back({k, random.integer(0, height_range / 4) + (low ? 0 : 3 * height_range / 4)});
    }
  }
}

}  // namespace couplet
