// Monomial orders.
#pragma once

#include <cstdint>
#include <vector>

namespace couplet {

enum class OrderKind { lex, grevlex, grlex };

/// Monomials are compared by each row of weights in turn, and by `kind` where all of them tie. The first row
/// has no negative weight. Weighted degrees are summed in 128 bits, so no weight overflows.
struct MonomialOrder {
  OrderKind kind = OrderKind::grevlex;
  std::vector<std::vector<std::int64_t>> weights = {};
  bool operator==(const MonomialOrder&) const = default;
};

/// Negative, zero or positive as the monomial with exponents a is less than, equal to or greater than b.
template <typename Exponent>
int compare(const MonomialOrder& order, const Exponent* a, const Exponent* b, std::size_t variable_count) {
  for (const auto& row : order.weights) {
    __int128_t excess = 0;
    for (std::size_t i = 0; i < variable_count; ++i) excess += row[i] * (__int128_t{a[i]} - b[i]);
    if (excess != 0) return excess > 0 ? 1 : -1;
  }
  if (order.kind != OrderKind::lex) {
    std::int64_t excess = 0;
    for (std::size_t i = 0; i < variable_count; ++i) excess += std::int64_t{a[i]} - b[i];
    if (excess != 0) return excess > 0 ? 1 : -1;
  }
  if (order.kind == OrderKind::grevlex) {
    for (std::size_t i = variable_count; i-- > 0;) {
      if (a[i] != b[i]) return a[i] < b[i] ? 1 : -1;
    }
    return 0;
  }
  for (std::size_t i = 0; i < variable_count; ++i) {
    if (a[i] != b[i]) return a[i] > b[i] ? 1 : -1;
  }
  return 0;
}

}  // namespace couplet
