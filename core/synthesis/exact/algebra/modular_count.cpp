// A turn by a decimal number of degrees is a root of unity, and so is i. A prime field that holds those roots
// holds the task exactly, with every relation between its angles.
#include "synthesis/exact/algebra/modular_count.h"

#include "groebner/f4.h"
#include "groebner/staircase.h"
#include "synthesis/exact/four_bar/equations.h"

namespace couplet {
namespace {

/// The fewest equal parts of a whole turn in which a right angle and every angle of the task are whole.
mpz_class parts_of_turn(const Reduction& reduction) {
  mpz_class parts = 4;
  reduction.parameters_in([](Point) { return ComplexPolynomial(); },
                          [&](const mpq_class& angle) {
                            parts = lcm(parts, mpq_class(angle / 360).get_den());
                            return ComplexPolynomial();
                          });
  return parts;
}

class ModularTask {
 public:
  ModularTask(const Reduction& reduction, Random& random)
      : reduction_(reduction), kind_(reduction.kind()), parts_(parts_of_turn(reduction)) {
    // Too few primes hold a root of high order. A random residue then stands for the turn by one part: it
    // keeps the ratios of the angles, and a task that is more general can only have more isolated solutions.
    const bool exact = parts_ < 1 << 22;
    const std::int64_t order = exact ? parts_.get_si() : 4;
    do {
      prime_ = order * random.integer((1 << 30) / order + 1, INT32_MAX / order - 1) + 1;
    } while (mpz_probab_prime_p(prime_.get_mpz_t(), 25) == 0);
    const mpz_class root = root_of_unity(order, random);
    imaginary_unit_ = power(root, order / 4);
    one_part_ = exact ? root : residue(random);
    weight_ = residue(random);
  }

  TaskCount count(bool report, const Context& context) const {
    const PrimeField field(prime_.get_ui());
    const MonomialOrder order;
    const std::vector<Exponents> leads =
        leading_monomials(f4(images(ideal(), order, field), field, {order, false, report}, context).basis);
    const auto free = free_variables(leads, variable_count(), context);
    if (!free || !free->empty()) return {free.has_value(), 0};
    const auto degree = static_cast<std::size_t>(normal_set_size(leads, variable_count(), context));
    return {false, degree / (kind_.can_relabel() ? 2 : 1)};
  }

 private:
  mpz_class residue(Random& random) const { return random.integer(2, prime_.get_si() - 2); }
  mpz_class power(const mpz_class& base, const mpz_class& exponent) const {
    mpz_class result;
    mpz_powm(result.get_mpz_t(), base.get_mpz_t(), exponent.get_mpz_t(), prime_.get_mpz_t());
    return result;
  }
  /// A primitive one. The order divides a power of 360, so its prime factors are among 2, 3 and 5.
  mpz_class root_of_unity(std::int64_t order, Random& random) const {
    while (true) {
      mpz_class root = power(residue(random), (prime_ - 1) / order);
      const auto lower = [&](int factor) { return order % factor == 0 && power(root, order / factor) == 1; };
      if (!lower(2) && !lower(3) && !lower(5)) return root;
    }
  }

  /// The unknowns, the inverse of each unknown turn, and the two inverses of what must not vanish.
  std::size_t variable_count() const { return 2 * kind_.unknown_count() - kind_.dimension_count() + 2; }
  Polynomial constant(const mpq_class& value) const { return Polynomial::constant(variable_count(), value); }
  /// The inverses are the greatest variables, and the dimensions the least.
  Polynomial variable(std::size_t index) const {
    return Polynomial::variable(variable_count(), variable_count() - 1 - index);
  }

  std::vector<Polynomial> ideal() const {
    const auto cosine_and_sine = [&](const mpq_class& angle) {
      const mpz_class turn = power(one_part_, mpz_class(angle / 360 * parts_));
      const mpz_class inverse = power(turn, -1);
      return ComplexPolynomial{constant(mpq_class(turn + inverse) / 2),
                               constant(mpq_class((inverse - turn) * imaginary_unit_) / 2)};
    };
    const auto spell = [&](Point point) { return spelled_constant(variable_count(), point); };
    const std::vector<ComplexPolynomial> given = reduction_.parameters_in(spell, cosine_and_sine);
    const auto in_field = [&](const ComplexPolynomial& value) {
      return value.real + mpq_class(imaginary_unit_) * value.imaginary;
    };
    std::vector<Polynomial> parameters;
    std::ranges::transform(given, std::back_inserter(parameters), in_field);
    std::vector<Polynomial> unknowns;
    for (std::size_t i = 0; i < kind_.unknown_count(); ++i) unknowns.push_back(variable(i));
    const TaskValues<Polynomial> values{kind_, parameters, unknowns};

    const Polynomial one = constant(1);
    std::vector<Polynomial> ideal;
    for (std::size_t position = 1; position < kind_.positions(); ++position) {
      const Polynomial& turn = values.turn(position);
      const Polynomial inverse = kind_.is_pose(position)
                                     ? in_field(conjugate(given[TaskKind::turn_parameter(position)]))
                                     : variable(kind_.unknown_count() + position - kind_.first_point());
      if (!kind_.is_pose(position)) ideal.push_back(turn * inverse - one);
      for (const std::size_t link : {0, 1}) {
        const Paired<Polynomial> change{turn - one, inverse - one};
        ideal.push_back(
            link_residual(values.point(position), change, values.joint(link), values.pivot(link)));
      }
    }

    exclude_degenerate_solutions(values, ideal);
    return ideal;
  }

  /// Two links that agree in x + iy alone, or in x − iy alone, are as degenerate as two that are the same. A
  /// function generator's one link must differ from its ground.
  void exclude_degenerate_solutions(const TaskValues<Polynomial>& values,
                                    std::vector<Polynomial>& ideal) const {
    const Polynomial one = constant(1);
    std::vector<Polynomial> gaps;
    Polynomial from_ground;
    for (const auto part : {&Paired<Polynomial>::plain, &Paired<Polynomial>::primed}) {
      const Polynomial joint_gap = values.joint(0).*part - values.joint(1).*part;
      const Polynomial pivot_gap = values.pivot(0).*part - values.pivot(1).*part;
      if (kind_.twin_links) ideal.insert(ideal.end(), {joint_gap, pivot_gap});
      gaps.push_back(kind_.pivots == 2 ? one : joint_gap + weight_ * pivot_gap);
      from_ground = weight_ * (weight_ * from_ground + values.joint(0).*part) + values.pivot(0).*part + one;
    }
    if (kind_.twin_links) gaps = {from_ground, one};
    for (std::size_t k = 0; k < gaps.size(); ++k)
      ideal.push_back(variable(variable_count() - 1 - k) * gaps[k] - one);
  }

  const Reduction& reduction_;
  TaskKind kind_;
  mpz_class parts_;
  mpz_class prime_;
  mpz_class imaginary_unit_;
  mpz_class one_part_;
  mpq_class weight_;
};

}  // namespace

bool can_count(const TaskKind& kind) { return kind.generic_count() <= 100; }

TaskCount count_solutions(const Reduction& reduction, const Context& context) {
  context.begin(Stage::modular);
  Random random(context.seed());
  while (true) {
    // No prime of this size divides a denominator, which is made of twos and fives.
    const std::array tasks = {ModularTask(reduction, random), ModularTask(reduction, random)};
    std::array<TaskCount, 2> counts;
    context.parallel_for(tasks.size(), [&](std::size_t i) { counts[i] = tasks[i].count(i == 0, context); });
    if (counts[0] == counts[1]) return counts[0];
  }
}

}  // namespace couplet
