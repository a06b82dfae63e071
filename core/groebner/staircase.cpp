#include "groebner/staircase.h"

#include <algorithm>
#include <functional>

#include "poly/field_polynomial.h"

namespace couplet {
namespace {

using LeadList = std::vector<const Exponents*>;

// Branch and bound for a smallest set of variables that meets every leading monomial.
class BoundVariableSearch {
 public:
  BoundVariableSearch(const std::vector<Exponents>& leads, std::size_t variable_count, const Context& context)
      : context_(context), bound_(variable_count), best_(variable_count, true), best_size_(variable_count) {
    for (const Exponents& lead : leads) {
      auto& support = supports_.emplace_back();
      for (std::size_t i = 0; i < variable_count; ++i) {
        if (lead[i] > 0) support.push_back(i);
      }
    }
    std::ranges::stable_sort(supports_, {}, &std::vector<std::size_t>::size);
    extend(0, 0);
  }
  const std::vector<bool>& best() const { return best_; }

 private:
  void extend(std::size_t next, std::size_t size) {
    context_.check();
    if (size >= best_size_) return;
    const auto is_bound = [&](std::size_t variable) -> bool { return bound_[variable]; };
    while (next < supports_.size() && std::ranges::any_of(supports_[next], is_bound)) ++next;
    if (next == supports_.size()) {
      best_ = bound_;
      best_size_ = size;
      return;
    }
    for (const std::size_t variable : supports_[next]) {
      bound_[variable] = true;
      extend(next + 1, size + 1);
      bound_[variable] = false;
    }
  }

  const Context& context_;
  std::vector<std::vector<std::size_t>> supports_;
  std::vector<bool> bound_;
  std::vector<bool> best_;
  std::size_t best_size_;
};

// Counts in the first `variables` variables, slab by slab along the last of them.
mpz_class count_under(LeadList leads, std::size_t variables, const Context& context) {
  if (variables == 0) return leads.empty() ? 1 : 0;
  context.check();
  const auto height = [&](const Exponents* lead) { return (*lead)[variables - 1]; };
  std::ranges::sort(leads, {}, height);
  mpz_class count = 0;
  std::uint32_t floor = 0;
  for (auto lead = leads.begin(); lead != leads.end(); ++lead) {
    if (height(*lead) > floor) {
      count += (height(*lead) - floor) * count_under({leads.begin(), lead}, variables - 1, context);
      floor = height(*lead);
    }
    if (std::all_of((*lead)->data(), (*lead)->data() + variables - 1, std::logical_not{})) return count;
  }
  fail_invariant("the staircase is finite");
}

}  // namespace

bool divides(const Exponents& divisor, const Exponents& multiple) {
  return std::ranges::equal(divisor, multiple, std::less_equal{});
}

std::optional<std::vector<std::size_t>> free_variables(const std::vector<Exponents>& leads,
                                                       std::size_t variable_count, const Context& context) {
  if (std::ranges::any_of(leads, [](const Exponents& lead) { return total_degree(lead) == 0; }))
    return std::nullopt;
  const BoundVariableSearch search(leads, variable_count, context);
  std::vector<std::size_t> free;
  for (std::size_t i = 0; i < variable_count; ++i) {
    if (!search.best()[i]) free.push_back(i);
  }
  return free;
}

std::int64_t normal_set_size(const std::vector<Exponents>& leads, std::size_t variable_count,
                             const Context& context) {
  LeadList list;
  for (const Exponents& lead : leads) list.push_back(&lead);
  const mpz_class count = count_under(list, variable_count, context);
  if (!count.fits_slong_p())
    throw InputError("the system has " + count.get_str() + " solutions; the limit is 2^63");
  return count.get_si();
}

std::vector<Exponents> normal_set(const std::vector<Exponents>& leads, std::size_t variable_count,
                                  const MonomialOrder& order, const Context& context) {
  std::vector<Exponents> monomials;
  const auto add_if_normal = [&](const Exponents& monomial) {
    if (std::ranges::none_of(leads, [&](const Exponents& lead) { return divides(lead, monomial); })) {
      monomials.push_back(monomial);
    }
  };
  add_if_normal(Exponents(variable_count));
  for (std::size_t next = 0; next < monomials.size(); ++next) {
    context.check();
    // Raising only the last variable present, or a later one, reaches each monomial once.
    for (std::size_t i = variable_count; i-- > 0;) {
      Exponents raised = monomials[next];
      const bool present = raised[i]++ > 0;
      add_if_normal(raised);
      if (present) break;
    }
  }
  std::ranges::sort(monomials, [&](const Exponents& a, const Exponents& b) { return precedes(order, a, b); });
  return monomials;
}

}  // namespace couplet
