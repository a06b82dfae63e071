// The critical pairs of a growing basis, thinned by the criteria of Gebauer and Möller.
#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "poly/monomial_table.h"

namespace couplet {

struct CriticalPair {
  std::uint32_t first = 0;  ///< Basis elements, numbered in the order of their adding; first < second.
  std::uint32_t second = 0;
  Monomial lcm = 0;
  std::uint32_t sugar = 0;
};

enum class Criterion {
  product,    ///< The leading monomials are coprime.
  multiple,   ///< M: another new pair's lcm properly divides this one's.
  equal_lcm,  ///< F: another new pair has the same lcm.
  chain,      ///< B: the new leading monomial links this older pair.
};

class PairSet {
 public:
  using DropObserver = std::function<void(const CriticalPair&, Criterion)>;

  explicit PairSet(MonomialTable& table, DropObserver on_drop = {});

  /// Takes the next basis element. Add several in falling order of their leading monomials.
  void add(Monomial lead, std::uint32_t sugar);

  const std::vector<CriticalPair>& waiting() const { return waiting_; }
  /// Removes and returns the pair at this place in waiting().
  CriticalPair take(std::size_t place);
  /// Removes and returns every pair whose key is least.
  std::vector<CriticalPair> take_least(const std::function<std::uint32_t(const CriticalPair&)>& key);

  /// The elements whose leading monomial no later element's divides, in rising order.
  const std::vector<std::uint32_t>& active() const { return active_; }

 private:
  /// A pair of the newest element.
  struct Candidate {
    std::uint32_t degree;  // Of the lcm.
    bool shares_a_variable;
    std::uint32_t older;

    std::uint32_t rank() const { return 2 * degree + (shares_a_variable ? 1 : 0); }
  };

  std::vector<Candidate> ranked_candidates(Monomial lead) const;
  CriticalPair pair_of(std::uint32_t older, std::uint32_t newest);
  void drop_chained_pairs(Monomial lead);
  void add_minimal_pairs(std::uint32_t newest);

  MonomialTable& table_;
  DropObserver on_drop_;
  std::vector<Monomial> leads_;
  std::vector<std::uint32_t> sugars_;
  std::vector<std::uint32_t> active_;
  std::vector<CriticalPair> waiting_;
};

}  // namespace couplet
