#include "synthesis/kinds/loops/loop_equations.h"

#include <algorithm>
#include <array>

#include "run/errors.h"
#include "synthesis/kinds/loops/loop_homotopy.h"
#include "synthesis/kinds/loops/loop_types-inl.h"

namespace couplet {
namespace {

namespace loops = HWY_NAMESPACE;

/// A task and a candidate solution, which must outlive it.
template <typename Number>
class LoopValues {
 public:
  using Position = loops::LoopPosition<Number>;

  LoopValues(const LoopLayout& layout, const std::vector<Number>& parameters, const std::vector<Number>& x)
      : layout_(layout), parameters_(parameters), x_(x) {
    for (std::size_t loop = 0; loop < layout.loops.size(); ++loop) {
      const LoopShape& shape = layout.loops[loop];
      for (std::size_t k = 0; k < shape.quantities(); ++k) {
        quantities_[loop][k] = k < shape.free ? x[layout.first_unknown(loop) + k]
                                              : parameters[layout.first_given(loop) + k - shape.free];
      }
    }
  }

  const Number& quantity(std::size_t loop, std::size_t k) const { return quantities_[loop][k]; }

  Position position(std::size_t number, const Number& turn, const Number& inverse) const {
    const Number one(1.0);
    const std::size_t datum = LoopLayout::datum(number);
    return {one, parameters_[datum], parameters_[datum + 1], turn, inverse, turn - one, inverse - one};
  }
  Position position(std::size_t number) const {
    const Number& turn = number < layout_.poses ? parameters_[LoopLayout::datum(number) + 2]
                                                : x_[layout_.turn_unknown(number)];
    return position(number, turn, reciprocal(turn));
  }

  Number value(std::size_t loop, const Position& at) const {
    Number result;
    loops::with_loop<Number>(layout_.loops[loop].type, [&](auto type) {
      result = decltype(type)::value(quantities_[loop].data(), at);
    });
    return result;
  }
  loops::LoopSlopes<Number> slopes(std::size_t loop, const Position& at) const {
    loops::LoopSlopes<Number> result;
    loops::with_loop<Number>(layout_.loops[loop].type, [&](auto type) {
      decltype(type)::slopes(quantities_[loop].data(), at, result);
    });
    return result;
  }

  std::vector<Number> residuals() const {
    std::vector<Number> values;
    values.reserve(x_.size());
    for (std::size_t number = 1; number < layout_.positions; ++number) {
      const Position at = position(number);
      for (std::size_t loop = 0; loop < layout_.loops.size(); ++loop) values.push_back(value(loop, at));
    }
    return values;
  }

  std::vector<JacobianEntry<Number>> jacobian() const {
    std::vector<JacobianEntry<Number>> entries;
    entries.reserve(5 * x_.size());
    for (std::size_t number = 1, row = 0; number < layout_.positions; ++number) {
      const Position at = position(number);
      for (std::size_t loop = 0; loop < layout_.loops.size(); ++loop, ++row) {
        const auto own = slopes(loop, at);
        for (std::size_t k = 0; k < layout_.loops[loop].free; ++k)
          entries.push_back({row, layout_.first_unknown(loop) + k, own.by_quantity[k]});
        if (number >= layout_.poses) entries.push_back({row, layout_.turn_unknown(number), own.by_turn});
      }
    }
    return entries;
  }

 private:
  const LoopLayout& layout_;
  const std::vector<Number>& parameters_;
  const std::vector<Number>& x_;
  std::array<std::array<Number, most_loop_quantities>, 2> quantities_;
};

const LoopKind& kind_with(const LoopLayout& layout) {
  const auto kinds = loop_kinds();
  const auto found = std::ranges::find(kinds, layout, &LoopKind::layout);
  ensure(found != kinds.end(), "an exact task is of a listed kind");
  return *found;
}

std::vector<Disc> as_discs(const ComplexPoint& point) { return {point.begin(), point.end()}; }

}  // namespace

LoopEquations::LoopEquations(const LoopLayout& layout) : kind_(kind_with(layout)) {}

auto LoopEquations::residuals(const Discs& parameters, const Discs& x) const -> Discs {
  return LoopValues(layout(), parameters, x).residuals();
}
auto LoopEquations::residuals(const FineDiscs& parameters, const FineDiscs& x) const -> FineDiscs {
  return LoopValues(layout(), parameters, x).residuals();
}
auto LoopEquations::residuals(const WideDiscs& parameters, const WideDiscs& x) const -> WideDiscs {
  return LoopValues(layout(), parameters, x).residuals();
}
std::vector<JacobianEntry<Disc>> LoopEquations::jacobian(const Discs& parameters, const Discs& x) const {
  return LoopValues(layout(), parameters, x).jacobian();
}
std::vector<JacobianEntry<WideDisc>> LoopEquations::jacobian(const WideDiscs& parameters,
                                                             const WideDiscs& x) const {
  return LoopValues(layout(), parameters, x).jacobian();
}

std::unique_ptr<Homotopy> LoopEquations::homotopy(const ParameterRoute& route) const {
  return std::make_unique<LoopHomotopy>(layout(), route);
}

auto LoopEquations::gaps(const FineDiscs& parameters, const FineDiscs& x) const -> FineDiscs {
  const LoopValues values(layout(), parameters, x);
  FineDiscs links;
  for (std::size_t unknown = 0; unknown < x.size(); ++unknown) {
    if (!partner(unknown)) links.push_back(x[unknown]);
  }
  for (std::size_t loop = 0; loop < layout().loops.size(); ++loop) {
    for (const std::size_t k : {0, 1}) {
      const auto own = [&](std::size_t index) { return values.quantity(loop, index + k); };
      switch (layout().loops[loop].type) {
        case LoopType::crank:
          links.push_back(own(0) - own(2));
          break;
        case LoopType::slide:
          links.push_back(own(0) - values.quantity(0, k));
          break;
        case LoopType::guide:
          links.push_back(own(1) + values.quantity(loop, 0) * own(3) - values.quantity(0, k));
          break;
        case LoopType::swivel:
          links.push_back(own(1) - values.quantity(0, 2 + k));
          break;
        case LoopType::watt_input:
        case LoopType::watt_output:
          links.insert(links.end(), {own(0), own(2)});
          break;
        case LoopType::travel:
          links.insert(links.end(), {own(0), own(0) - own(2)});
          break;
      }
    }
  }
  return links;
}

// Each loop's equation reads aθ + b/θ + c = 0, so the two of a position give θ and 1/θ by Cramer's rule.
void LoopEquations::append_turns(const ComplexPoint& parameters, ComplexPoint& solution) const {
  const Discs given = as_discs(parameters);
  const Discs dimensions = as_discs(solution);
  const LoopValues values(layout(), given, dimensions);
  for (std::size_t number = layout().poses; number < layout().positions; ++number) {
    std::array<std::complex<double>, 2> a, b, c;
    for (const std::size_t loop : {0, 1}) {
      const auto value = [&](double turn, double inverse) {
        return values.value(loop, values.position(number, Disc(turn), Disc(inverse))).centre;
      };
      c[loop] = value(0, 0);
      a[loop] = value(1, 0) - c[loop];
      b[loop] = value(0, 1) - c[loop];
    }
    const std::complex<double> across = a[0] * b[1] - a[1] * b[0];
    const std::array roots = {b[0] * c[1] - b[1] * c[0], a[1] * c[0] - a[0] * c[1]};
    solution.push_back(std::norm(roots[0]) > std::norm(roots[1]) ? roots[0] / across : across / roots[1]);
  }
}

// Newton's method moves the two data of each position, or the second alone for a single loop.
void LoopEquations::plant(ComplexPoint& parameters, ComplexPoint& solution) const {
  const Discs x = as_discs(solution);
  for (int step = 0; step < 100; ++step) {
    const Discs given = as_discs(parameters);
    const LoopValues values(layout(), given, x);
    for (std::size_t number = 1; number < layout().positions; ++number) {
      const auto at = values.position(number);
      const auto row = [&](std::size_t loop) -> std::array<std::complex<double>, 3> {
        if (loop == layout().loops.size()) return {1.0, 0.0, 0.0};
        const auto slopes = values.slopes(loop, at);
        return {slopes.by_first.centre, slopes.by_second.centre, values.value(loop, at).centre};
      };
      const auto upper = row(0);
      const auto lower = row(1);
      const auto determinant = upper[0] * lower[1] - upper[1] * lower[0];
      const std::array steps = {(upper[2] * lower[1] - upper[1] * lower[2]) / determinant,
                                (upper[0] * lower[2] - upper[2] * lower[0]) / determinant};
      // Short steps keep a turn from flying off to 0 or infinity.
      const double damping = std::max({1.0, 4 * std::abs(steps[0]), 4 * std::abs(steps[1])});
      for (const std::size_t k : {0, 1}) parameters[LoopLayout::datum(number) + k] -= steps[k] / damping;
    }
  }
}

}  // namespace couplet
