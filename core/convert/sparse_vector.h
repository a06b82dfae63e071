// Vectors over PrimeField or PairField, and their linear combinations.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "run/context.h"

namespace couplet {

/// The non-zero entries, in rising order of place.
template <typename Element>
struct SparseVector {
  std::vector<std::uint32_t> places;
  std::vector<Element> values;
};

/// Settles the sums and keeps those that are not zero.
template <typename Field>
auto compressed(std::vector<typename Field::Element> sums, const Field& field) {
  SparseVector<typename Field::Element> vector;
  for (std::uint32_t place = 0; place < sums.size(); ++place) {
    field.settle(sums[place]);
    if (field.is_zero(sums[place])) continue;
    vector.places.push_back(place);
    vector.values.push_back(std::move(sums[place]));
  }
  return vector;
}

template <typename Element>
std::vector<Element> expanded(const SparseVector<Element>& vector, std::size_t size) {
  std::vector<Element> entries(size);
  for (std::size_t k = 0; k < vector.places.size(); ++k) entries[vector.places[k]] = vector.values[k];
  return entries;
}

/// The sum of factors[i] * vectors[i]. Threads share the places, so each entry is summed in one order.
template <typename Field, typename Element = typename Field::Element>
SparseVector<Element> combination(const std::vector<Element>& factors,
                                  const std::vector<const SparseVector<Element>*>& vectors, std::size_t size,
                                  const Field& field, const Context& context) {
  constexpr std::size_t places_in_share = 64;
  std::size_t work = 0;
  for (const auto* vector : vectors) work += vector->values.size() * sizeof(Element);
  const std::size_t shares =
      work < 50'000 ? 1 : std::min<std::size_t>(context.threads(), size / places_in_share + 1);
  std::vector<Element> sums(size);
  context.parallel_for(shares, [&](std::size_t share) {
    for (std::size_t i = 0; i < vectors.size(); ++i) {
      if (i % 16 == 15) context.check();
      const auto& places = vectors[i]->places;
      const std::size_t first = std::ranges::lower_bound(places, size * share / shares) - places.begin();
      const std::size_t last = std::ranges::lower_bound(places, size * (share + 1) / shares) - places.begin();
      if (first == last) continue;
      field.subtract_multiple(sums, field.negate(factors[i]),
                              std::span(vectors[i]->values).subspan(first, last - first),
                              std::span(places).subspan(first, last - first));
    }
  });
  return compressed(std::move(sums), field);
}

}  // namespace couplet
