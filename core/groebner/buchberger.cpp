#include "groebner/buchberger.h"

#include <algorithm>
#include <atomic>

#include "groebner/reducer.h"

namespace couplet {
namespace {

std::string element_label(std::size_t index) { return "f" + std::to_string(index + 1); }

const char* reason_for(Criterion criterion) {
  switch (criterion) {
    case Criterion::product:
      return "the product criterion";
    case Criterion::multiple:
      return "criterion M";
    case Criterion::equal_lcm:
      return "criterion F";
    case Criterion::chain:
      break;
  }
  return "criterion B";
}

// Outside the degree orders, late elements have tails of high degree. Dividing by them would undo what a
// selection by degree gains, so the early ones are preferred, even once they are redundant.
Preference preference_for(const BuchbergerOptions& options) {
  const bool by_degree = options.order.weights.empty() && options.order.kind != OrderKind::lex;
  return by_degree || options.selection == Selection::normal ? Preference::smallest : Preference::oldest;
}

template <typename Ring>
class BuchbergerRun {
 public:
  BuchbergerRun(const Ring& ring, const BuchbergerOptions& options, const Context& context)
      : ring_(ring),
        options_(options),
        context_(context),
        preference_(preference_for(options)),
        reducer_(ring, options.variable_count, options.order, context, preference_),
        table_(reducer_.table()),
        pairs_(table_, [this](const CriticalPair& pair, Criterion criterion) {
          if (logs(3)) context_.log(3, "  " + text(pair) + " is dropped by " + reason_for(criterion));
        }) {
    if (!logs(5)) return;
    reducer_.observe([this](Monomial monomial, std::size_t divisor) {
      context_.log(5, "    " + element_label(divisor) + " cancels the term in " + text(monomial));
    });
  }

  BuchbergerResult<Ring> run(const RingBasis<Ring>& inputs) {
    take_inputs(inputs);
    while (!pairs_.waiting().empty() && !inconsistent_ && result_.end == BuchbergerEnd::finished) next_pair();
    std::vector<std::uint32_t> active = pairs_.active();
    std::ranges::sort(active, [&](auto a, auto b) { return table_.compare(lead(a), lead(b)) < 0; });
    for (std::size_t index = 0; index < count_; ++index) {
      if (std::ranges::count(active, index) == 0) reducer_.retire(index);
    }
    for (const std::uint32_t index : active) {
      if (result_.end == BuchbergerEnd::finished) note_division(reducer_.reduce_tail(index));
      result_.basis.push_back(reducer_.extract(reducer_.divisor(index)));
    }
    return std::move(result_);
  }

 private:
  using Row = typename Reducer<Ring>::Row;

  void take_inputs(const RingBasis<Ring>& inputs) {
    std::vector<Row> rows;
    for (const auto& input : inputs) {
      if (!input.monomials.empty()) rows.push_back(reducer_.intern(input));
    }
    std::ranges::stable_sort(
        rows, [&](const Row& a, const Row& b) { return table_.compare(a.monomials[0], b.monomials[0]) < 0; });
    for (const Row& row : rows) {
      if (logs(2)) context_.log(2, "input led by " + text(row.monomials[0]));
      absorb(reducer_.reduce(row).row, table_.degree(row.monomials[0]));
    }
  }

  void next_pair() {
    context_.check();
    const auto& waiting = pairs_.waiting();
    const auto best =
        std::ranges::min_element(waiting, [&](const auto& a, const auto& b) { return sooner(a, b); });
    const CriticalPair pair = pairs_.take(best - waiting.begin());
    if (logs(2)) context_.log(2, "pair " + text(pair) + ", sugar " + std::to_string(pair.sugar));
    const bool added = absorb(reducer_.reduce(pair), table_.degree(pair.lcm));
    if (inconsistent_) return;
    if (added && options_.interrupts && options_.interrupts(exact(reducer_.divisor(count_ - 1)))) {
      result_.end = BuchbergerEnd::interrupted;
    } else if (reducer_.work() > options_.work_limit) {
      result_.end = BuchbergerEnd::out_of_work;
    }
  }

  bool sooner(const CriticalPair& a, const CriticalPair& b) const {
    if (options_.selection == Selection::sugar && a.sugar != b.sugar) return a.sugar < b.sugar;
    if (options_.selection == Selection::degree && degree_of(a) != degree_of(b))
      return degree_of(a) < degree_of(b);
    return table_.compare(a.lcm, b.lcm) < 0;
  }

  /// The total degree of the S-polynomial, unless more than its leading terms cancel.
  std::int64_t degree_of(const CriticalPair& pair) const {
    return table_.degree(pair.lcm) + std::max(tail_excess_[pair.first], tail_excess_[pair.second]);
  }

  bool absorb(Row remainder, std::uint32_t degree) {
    const std::size_t length = remainder.monomials.size();
    if (length > 0) {
      insert(std::move(remainder));
    } else if (logs(2)) {
      context_.log(2, "  reduces to 0");
    }
    if (!options_.names.empty()) report(length, degree);
    return length > 0;
  }

  void insert(Row row) {
    note_division(ring_.normalise(row.coefficients, context_));
    const Monomial newest = row.monomials[0];
    if (logs(2)) {
      const std::string outline =
          "led by " + text(newest) + ", " + std::to_string(row.monomials.size()) + " terms";
      context_.log(2, "  gives " + element_label(count_) + ": " +
                          (logs(4) ? to_string(exact(row), options_.names) : outline));
    }
    for (const std::uint32_t older : pairs_.active()) {
      if (!table_.divides(newest, lead(older))) continue;
      if (logs(3)) context_.log(3, "  " + element_label(older) + " is redundant");
      redundant_terms_ += reducer_.divisor(older).monomials.size();
      if (preference_ == Preference::smallest) reducer_.retire(older);
    }
    std::int64_t tail_degree = 0;
    for (const Monomial monomial : std::span(row.monomials).subspan(1)) {
      tail_degree = std::max<std::int64_t>(tail_degree, table_.degree(monomial));
    }
    tail_excess_.push_back(tail_degree - table_.degree(newest));
    pairs_.add(newest, row.sugar);
    reducer_.add(std::move(row));
    ++count_;
    inconsistent_ = table_.degree(newest) == 0;
    if (!logs(3)) return;
    std::string line = "  waiting:";
    for (const CriticalPair& pair : pairs_.waiting()) line += " " + text(pair) + ";";
    context_.log(3, pairs_.waiting().empty() ? "  no pair is waiting" : line);
  }

  void note_division(typename Ring::Element content) {
    if (ring_.may_vanish(content)) result_.divided_by.push_back(std::move(content));
  }

  void report(std::size_t length, std::uint32_t degree) const {
    BasisEvent event{pairs_.waiting().size(), pairs_.active().size(),  length, 0,
                     redundant_terms_,        static_cast<int>(degree)};
    for (const std::uint32_t index : pairs_.active())
      event.active_monomials += reducer_.divisor(index).monomials.size();
    context_.report(event);
  }

  Monomial lead(std::size_t index) const { return reducer_.divisor(index).monomials[0]; }
  Polynomial exact(const Row& row) const { return ring_.to_exact(reducer_.extract(row)); }
  bool logs(int level) const { return !options_.names.empty() && context_.logs(level); }
  std::string text(Monomial monomial) const { return to_string(table_.exponents(monomial), options_.names); }
  std::string text(const CriticalPair& pair) const {
    return "(" + element_label(pair.first) + "," + element_label(pair.second) + ") at " + text(pair.lcm);
  }

  const Ring& ring_;
  const BuchbergerOptions& options_;
  const Context& context_;
  Preference preference_;
  Reducer<Ring> reducer_;
  MonomialTable& table_;
  PairSet pairs_;
  BuchbergerResult<Ring> result_;
  std::vector<std::int64_t> tail_excess_;  // Of each element: its tail's degree less its lead's.
  std::size_t count_ = 0;
  std::size_t redundant_terms_ = 0;
  bool inconsistent_ = false;
};

}  // namespace

template <typename Ring>
BuchbergerResult<Ring> buchberger(const RingBasis<Ring>& inputs, const Ring& ring,
                                  const BuchbergerOptions& options, const Context& context) {
  return BuchbergerRun<Ring>(ring, options, context).run(inputs);
}

template <typename Ring>
RingBasis<Ring> interreduce(RingBasis<Ring> basis, const Ring& ring, const MonomialOrder& order,
                            const Context& context) {
  if (basis.empty()) return basis;
  Reducer<Ring> reducer(ring, basis[0].monomials[0].size(), order, context);
  std::vector<typename Reducer<Ring>::Row> rows;
  for (auto& polynomial : basis) rows.push_back(reducer.intern(std::move(polynomial)));
  std::ranges::sort(rows, [&](const auto& a, const auto& b) {
    return reducer.table().compare(a.monomials[0], b.monomials[0]) < 0;
  });
  for (std::size_t i = 0; i < rows.size(); ++i) {
    ring.normalise(rows[i].coefficients, context);
    reducer.add(std::move(rows[i]));
    reducer.reduce_tail(i);
    basis[i] = reducer.extract(reducer.divisor(i));
  }
  return basis;
}

template <typename Ring>
bool is_basis_containing(const RingBasis<Ring>& candidate, const RingBasis<Ring>& members, const Ring& ring,
                         std::size_t variable_count, const MonomialOrder& order, const Context& context) {
  std::atomic<bool> holds = true;
  std::atomic<std::size_t> next_job = 0;
  context.parallel_for(context.threads(), [&](std::size_t /*worker*/) {
    Reducer<Ring> reducer(ring, variable_count, order, context);
    reducer.add(candidate);
    PairSet pairs(reducer.table());
    for (std::size_t i = 0; i < candidate.size(); ++i) {
      context.check();
      pairs.add(reducer.divisor(i).monomials[0], 0);
    }
    for (std::size_t job = next_job++; holds && job < members.size() + pairs.waiting().size();
         job = next_job++) {
      const auto remainder = job < members.size() ? reducer.reduce(reducer.intern(members[job])).row
                                                  : reducer.reduce(pairs.waiting()[job - members.size()]);
      if (!remainder.monomials.empty()) holds = false;
    }
  });
  return holds;
}

#define COUPLET_BUCHBERGER_OVER(Ring)                                                                       \
  template BuchbergerResult<Ring> buchberger(const RingBasis<Ring>&, const Ring&, const BuchbergerOptions&, \
                                             const Context&);                                               \
  template RingBasis<Ring> interreduce(RingBasis<Ring>, const Ring&, const MonomialOrder&, const Context&); \
  template bool is_basis_containing(const RingBasis<Ring>&, const RingBasis<Ring>&, const Ring&,            \
                                    std::size_t, const MonomialOrder&, const Context&);
COUPLET_BUCHBERGER_OVER(IntegerRing)
COUPLET_BUCHBERGER_OVER(ModularRing)
COUPLET_BUCHBERGER_OVER(ParameterRing)
#undef COUPLET_BUCHBERGER_OVER

}  // namespace couplet
