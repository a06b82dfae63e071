#include "synthesis/exact/algebra/task_system.h"

#include <algorithm>

#include "synthesis/exact/four_bar/equations.h"

namespace couplet {
namespace {

class TaskSystemBuilder {
 public:
  explicit TaskSystemBuilder(const Reduction& reduction) : reduction_(reduction), kind_(reduction.kind()) {
    std::vector<std::string>& names = result_.system.variables;
    names = {"ax", "ay", "bx", "by", "hx", "hy", "gx", "gy"};
    names.resize(kind_.dimension_count());
    for (std::size_t position = kind_.first_point(); position < kind_.positions(); ++position) {
      for (const char* part : {"cos", "sin"}) names.push_back(part + std::to_string(position));
    }
    for (std::size_t i = 0; i < names.size(); i += 2) {
      unknowns_.push_back({Polynomial::variable(names.size(), i), Polynomial::variable(names.size(), i + 1)});
      if (i < kind_.dimension_count()) unknowns_.push_back(conjugate(unknowns_.back()));
    }
    parameters_ = reduction.parameters_in([&](Point point) { return constant(point); },
                                          [&](const mpq_class& angle) { return rational_turn(angle); });
  }

  TaskSystem build() {
    const std::vector<std::size_t> timed = timed_positions();
    for (std::size_t position = 1; position < kind_.positions(); ++position) {
      const ComplexPolynomial& turn = values().turn(position);
      if (!kind_.is_pose(position)) add((turn * conjugate(turn) - constant(1.0)).real);
      const Paired<ComplexPolynomial> change{turn - constant(1.0), conjugate(turn) - constant(1.0)};
      for (const std::size_t link : {0, 1}) {
        // The input link's turn from the first timed position implies its length.
        if (link == 0 && std::ranges::count(timed, position) > 0 && position != timed[0]) continue;
        add(link_residual(values().point(position), change, values().joint(link), values().pivot(link)).real);
      }
    }
    for (std::size_t k = 1; k < timed.size(); ++k) {
      const ComplexPolynomial turn =
          rational_turn(spelled_rational(*reduction_.position(timed[k]).input_angle) -
                        spelled_rational(*reduction_.position(timed[0]).input_angle));
      const ComplexPolynomial miss = input_link(timed[k]) - turn * input_link(timed[0]);
      add(miss.real);
      add(miss.imaginary);
    }
    exclude_degenerate_solutions();
    return result_;
  }

 private:
  TaskValues<ComplexPolynomial> values() const { return {kind_, parameters_, unknowns_}; }
  ComplexPolynomial constant(Point value) const {
    return spelled_constant(result_.system.variables.size(), value);
  }
  void add(const Polynomial& equation) { result_.system.equations.push_back({equation}); }

  void exclude_degenerate_solutions() {
    ComplexPolynomial joint_gap = values().joint(0).plain - values().joint(1).plain;
    ComplexPolynomial pivot_gap = values().pivot(0).plain - values().pivot(1).plain;
    if (kind_.twin_links) {
      for (const Polynomial& part :
           {joint_gap.real, joint_gap.imaginary, pivot_gap.real, pivot_gap.imaginary})
        add(part);
      joint_gap = values().joint(0).plain;
      pivot_gap = values().pivot(0).plain + constant(1.0);
    }
    // Any weights will do that no true solution happens to cancel.
    const ComplexPolynomial gap = constant({0.7310585786, 0.4142135623}) * joint_gap +
                                  constant({0.5772156649, -0.9159655941}) * pivot_gap;
    if (kind_.pivots < 2)
      result_.nonzero.push_back(kind_.twin_links ? ComplexPolynomial{gap.real} : gap * conjugate(gap));
    if (reduction_.reading() == Reading::extra_timing)
      result_.nonzero.push_back(input_link(0) * conjugate(input_link(0)));
  }

  std::vector<std::size_t> timed_positions() const {
    std::vector<std::size_t> timed;
    for (std::size_t position = 0;
         reduction_.reading() == Reading::extra_timing && position < kind_.positions(); ++position) {
      if (reduction_.position(position).input_angle) timed.push_back(position);
    }
    return timed;
  }

  ComplexPolynomial input_link(std::size_t position) const {
    const ComplexPolynomial joint = values().joint(0).plain;
    return (position == 0 ? joint : values().point(position).plain + values().turn(position) * joint) -
           values().pivot(0).plain;
  }

  /// Whole right angles, and the rest through the tangent of its half.
  ComplexPolynomial rational_turn(const mpq_class& angle) {
    const mpz_class right_angles((angle + 45 * sgn(angle)) / 90);
    const mpq_class rest = angle - 90 * right_angles;
    result_.angles_rounded = result_.angles_rounded || rest != 0;
    const mpq_class tangent = spelled_rational(std::tan(radians(rest.get_d()) / 2));
    const std::size_t count = result_.system.variables.size();
    const ComplexPolynomial turn{
        Polynomial::constant(count, (1 - tangent * tangent) / (1 + tangent * tangent)),
        Polynomial::constant(count, 2 * tangent / (1 + tangent * tangent))};
    constexpr std::array quarter_turns = {Point(1, 0), Point(0, 1), Point(-1, 0), Point(0, -1)};
    return turn * constant(quarter_turns[mpz_fdiv_ui(right_angles.get_mpz_t(), 4)]);
  }

  const Reduction& reduction_;
  TaskKind kind_;
  TaskSystem result_;
  std::vector<ComplexPolynomial> unknowns_;
  std::vector<ComplexPolynomial> parameters_;
};

/// The coupler d and its partner d′ when the traced point is at z, in the frame of five_point_system().
Paired<Point> five_point_coupler(const ComplexPoint& root, const Paired<Point>& m, Point z) {
  // Each link gives a line a·d + b·d′ = c.
  const auto line = [&](const Paired<Point>& arm, Point place, Point square) {
    return std::array{arm.plain * std::conj(place), arm.primed * place,
                      std::norm(place) + arm.plain * arm.primed * root[1] - square};
  };
  const auto first = line(m, z, root[0]);
  const auto second = line({1.0 - m.plain, 1.0 - m.primed}, 1.0 - z, root[2]);
  const Point determinant = first[0] * second[1] - first[1] * second[0];
  if (std::abs(determinant) > 1e-9 * std::abs(first[0] * second[1])) {
    return {(first[2] * second[1] - first[1] * second[2]) / determinant,
            (first[0] * second[2] - first[2] * second[0]) / determinant};
  }
  // At a double point of the curve the lines are one, and either crossing with d·d′ = p2 serves.
  const auto [a, b, c] = std::abs(first[0]) > std::abs(second[0]) ? first : second;
  const Point d = (c + std::sqrt(c * c - 4.0 * a * b * root[1])) / (2.0 * a);
  return {d, root[1] / d};
}

}  // namespace

TaskSystem task_system(const Reduction& reduction) { return TaskSystemBuilder(reduction).build(); }

ComplexPoint unknowns_of_root(const TaskKind& kind, const ComplexPoint& root) {
  ComplexPoint unknowns;
  for (std::size_t i = 0; i < root.size(); i += 2) {
    unknowns.push_back(root[i] + Point(0, 1) * root[i + 1]);
    if (i < kind.dimension_count()) unknowns.push_back(root[i] - Point(0, 1) * root[i + 1]);
  }
  return unknowns;
}

ComplexPoint unknowns_of_five_point_root(const Reduction& reduction, const ComplexPoint& root) {
  const Task& task = reduction.task();
  const Point ground = task.pivots[1].point - task.pivots[0].point;
  const Paired<Point> m{root[3] + Point(0, 1) * root[4], root[3] - Point(0, 1) * root[4]};
  const auto coupler = [&](std::size_t position) {
    return five_point_coupler(root, m, (reduction.position(position).point - task.pivots[0].point) / ground);
  };
  const Point unit = reduction.restated(task.pivots[1].point) - reduction.restated(task.pivots[0].point);
  const Paired<Point> first = coupler(0);
  const Paired<Point> d{unit * first.plain, std::conj(unit) * first.primed};
  ComplexPoint unknowns = {-m.plain * d.plain, -m.primed * d.primed, (1.0 - m.plain) * d.plain,
                           (1.0 - m.primed) * d.primed};
  for (std::size_t position = 1; position < task.positions.size(); ++position) {
    unknowns.push_back(coupler(position).plain / first.plain);
  }
  return unknowns;
}

}  // namespace couplet
