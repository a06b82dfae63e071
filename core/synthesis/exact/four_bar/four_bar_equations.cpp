#include "synthesis/exact/four_bar/four_bar_equations.h"

#include "homotopy/point_set.h"
#include "synthesis/exact/four_bar/equations.h"
#include "synthesis/exact/four_bar/four_bar_homotopy.h"
#include "synthesis/exact/model/start_file.h"

namespace couplet {

auto FourBarEquations::residuals(const Discs& parameters, const Discs& x) const -> Discs {
  return task_residuals<Disc>({kind_, parameters, x});
}
auto FourBarEquations::residuals(const FineDiscs& parameters, const FineDiscs& x) const -> FineDiscs {
  return task_residuals<FineDisc>({kind_, parameters, x});
}
auto FourBarEquations::residuals(const WideDiscs& parameters, const WideDiscs& x) const -> WideDiscs {
  return task_residuals<WideDisc>({kind_, parameters, x});
}
std::vector<JacobianEntry<Disc>> FourBarEquations::jacobian(const Discs& parameters, const Discs& x) const {
  return task_jacobian<Disc>({kind_, parameters, x});
}
std::vector<JacobianEntry<WideDisc>> FourBarEquations::jacobian(const WideDiscs& parameters,
                                                                const WideDiscs& x) const {
  return task_jacobian<WideDisc>({kind_, parameters, x});
}

std::unique_ptr<Homotopy> FourBarEquations::homotopy(const ParameterRoute& route) const {
  return std::make_unique<FourBarHomotopy>(kind_, route);
}

// The four links, and the turns. A function generator's solution is one link, held twice.
auto FourBarEquations::gaps(const FineDiscs& parameters, const FineDiscs& x) const -> FineDiscs {
  const TaskValues<FineDisc> values{kind_, parameters, x};
  const std::array corners = {values.pivot(0), values.joint(0), values.joint(1), values.pivot(1)};
  FineDiscs links;
  for (std::size_t i = 0; i < (kind_.twin_links ? 1 : corners.size()); ++i) {
    const Paired<FineDisc>& next = corners[(i + 1) % corners.size()];
    links.push_back(next.plain - corners[i].plain);
    links.push_back(next.primed - corners[i].primed);
  }
  links.insert(links.end(), x.begin() + static_cast<std::ptrdiff_t>(dimension_count()), x.end());
  return links;
}

StartSolutions FourBarEquations::start_solutions() const {
  StartSolutions starts = read_start_solutions(*this, embedded_start_solutions(kind_.label()));
  if (!kind_.twin_links) return starts;
  PointSet links(1e-6);
  for (const ComplexPoint& x : starts.solutions) {
    links.insert({x[0], x[1], x[0], x[1], x[6], x[7], x[6], x[7]});
    links.insert({x[2], x[3], x[2], x[3], x[4], x[5], x[4], x[5]});
  }
  starts.solutions = links.points();
  return starts;
}

// Each link's equation reads aθ + b/θ + c = 0, so the two of a position give θ and 1/θ by Cramer's rule.
void FourBarEquations::append_turns(const ComplexPoint& parameters, ComplexPoint& solution) const {
  const TaskValues<std::complex<double>> values{kind_, parameters, solution};
  for (std::size_t position = kind_.first_point(); position < kind_.positions(); ++position) {
    std::array<std::complex<double>, 2> a, b, c;
    for (const std::size_t link : {0, 1}) {
      const auto joint = values.joint(link);
      const auto point = values.point(position);
      const LinkEquation<std::complex<double>> rest(point, {-1.0, -1.0}, values.pivot(link));
      a[link] = joint.plain * rest.reach.primed;
      b[link] = joint.primed * rest.reach.plain;
      c[link] = link_residual(point, {-1.0, -1.0}, joint, values.pivot(link));
    }
    const auto determinant = a[0] * b[1] - a[1] * b[0];
    const auto turn = b[0] * c[1] - b[1] * c[0];
    const auto inverse = a[1] * c[0] - a[0] * c[1];
    solution.push_back(std::norm(turn) > std::norm(inverse) ? turn / determinant : determinant / inverse);
  }
}

// Moves each point of the task to where the solution's two links allow it: on two circles at once.
void FourBarEquations::plant(ComplexPoint& parameters, ComplexPoint& solution) const {
  const TaskValues<std::complex<double>> values{kind_, parameters, solution};
  for (std::size_t position = 1; position < kind_.positions(); ++position) {
    std::array<std::complex<double>, 2> plain, primed, square;
    for (const std::size_t link : {0, 1}) {
      const auto joint = values.joint(link);
      const auto pivot = values.pivot(link);
      plain[link] = values.turn(position) * joint.plain - pivot.plain;
      primed[link] = joint.primed / values.turn(position) - pivot.primed;
      square[link] = (joint.plain - pivot.plain) * (joint.primed - pivot.primed);
    }
    // With w = p + plain[0]: w·w′ = square[0], and (w + d)(w′ + d′) = square[1].
    const auto d = plain[1] - plain[0];
    const auto d_primed = primed[1] - primed[0];
    const auto half = (square[1] - square[0] - d * d_primed) / 2.0;
    const auto w = (half + std::sqrt(half * half - d * d_primed * square[0])) / d_primed;
    parameters[TaskKind::point_parameter(position)] = w - plain[0];
    parameters[TaskKind::point_parameter(position) + 1] = square[0] / w - primed[0];
  }
}

// A path can slip onto the family in which both links are the same.
bool FourBarEquations::is_proper(const ComplexPoint& solution) const {
  return std::abs(solution[0] - solution[2]) + std::abs(solution[1] - solution[3]) > 1e-6;
}

}  // namespace couplet
