#include "convert/walk_path.h"

#include <algorithm>

#include "run/errors.h"

namespace couplet {
namespace {

using WeightRow = std::vector<std::int64_t>;

// A wall is a sum of two products of both ends and an edge. An edge's entries add up to less than 2^17, twice
// the greatest degree, so ends of this size keep every wall below 2^62.
constexpr std::size_t most_end_bits = 22;

/// The whole order as rows of weights.
std::vector<WeightRow> matrix_of(const MonomialOrder& order, std::size_t size) {
  std::vector<WeightRow> rows = order.weights;
  if (order.kind == OrderKind::grlex) rows.emplace_back(size, 1);
  for (std::size_t i = 0; i < size; ++i) {
    WeightRow& row = rows.emplace_back(size, 0);
    if (order.kind == OrderKind::grevlex) {
      std::fill_n(row.begin(), size - i, 1);
    } else {
      row[i] = 1;
    }
  }
  return rows;
}

template <typename Row>
mpz_class weigh(const Row& weight, const std::vector<std::int32_t>& edge) {
  mpz_class sum = 0;
  for (std::size_t i = 0; i < edge.size(); ++i) {
    if (edge[i] != 0) sum += mpz_class(weight[i]) * edge[i];
  }
  return sum;
}

bool keeps_lead(const MonomialOrder& order, const std::vector<std::int32_t>& edge) {
  const std::vector<std::int32_t> origin(edge.size(), 0);
  return compare(order, edge.data(), origin.data(), edge.size()) > 0;
}

std::size_t bits_of(const std::vector<mpz_class>& weight) {
  std::size_t bits = 0;
  for (const auto& entry : weight) bits = std::max(bits, mpz_sizeinbase(entry.get_mpz_t(), 2));
  return bits;
}

WeightRow narrowed(const std::vector<mpz_class>& weight) {
  WeightRow row;
  for (const auto& entry : weight) {
    ensure(entry.fits_slong_p(), "the weights of a walk fit 64 bits");
    row.push_back(entry.get_si());
  }
  return row;
}

}  // namespace

WalkPath::WalkPath(MonomialOrder source, MonomialOrder target, std::size_t variable_count)
    : source_(std::move(source)), target_(std::move(target)), variable_count_(variable_count) {}

WalkPath::Weight WalkPath::perturbed(const MonomialOrder& order, const ConeEdges& edges,
                                     const mpz_class& least_base) const {
  const auto rows = matrix_of(order, variable_count_);
  Weight weight(rows[0].begin(), rows[0].end());
  mpz_class base = least_base;
  for (std::size_t depth = 2; depth <= rows.size(); ++depth) {
    // With a base above any row's value on an edge, the later rows cannot outweigh an earlier one.
    for (const auto& edge : edges) base = std::max<mpz_class>(base, abs(weigh(rows[depth - 1], edge)) + 1);
    Weight deeper(variable_count_);
    for (std::size_t row = 0; row < depth; ++row) {
      for (std::size_t i = 0; i < variable_count_; ++i) deeper[i] = deeper[i] * base + rows[row][i];
    }
    if (bits_of(deeper) > most_end_bits || std::ranges::min(deeper) < 0) break;
    weight = std::move(deeper);
  }
  return weight;
}

void WalkPath::begin_leg(const ConeEdges& edges) {
  // The base grows with each leg, so that at worst the last leg ends on the target's own first row.
  base_ *= 2;
  start_ = end_.empty() ? perturbed(source_, edges, 2) : end_;
  end_ = perturbed(target_, edges, base_);
}

std::optional<WalkPath::Weight> WalkPath::first_wall(const ConeEdges& edges) const {
  std::optional<mpq_class> nearest;
  for (const auto& edge : edges) {
    const mpz_class at_end = weigh(end_, edge);
    if (at_end > 0 || (at_end == 0 && keeps_lead(target_, edge))) continue;
    const mpz_class at_start = weigh(start_, edge);
    const mpq_class place = at_start == 0 ? mpq_class(0) : mpq_class(at_start) / (at_start - at_end);
    if (!nearest || place < *nearest) nearest = place;
  }
  if (!nearest) return {};
  Weight wall(variable_count_);
  mpz_class common = 0;
  for (std::size_t i = 0; i < variable_count_; ++i) {
    wall[i] = (nearest->get_den() - nearest->get_num()) * start_[i] + nearest->get_num() * end_[i];
    common = gcd(common, wall[i]);
  }
  for (auto& entry : wall) entry /= common;
  return wall;
}

std::optional<MonomialOrder> WalkPath::next(const ConeEdges& edges) {
  if (std::ranges::all_of(edges, [&](const auto& edge) { return keeps_lead(target_, edge); })) return {};
  if (start_.empty()) begin_leg(edges);
  std::optional<Weight> wall;
  while (!(wall = first_wall(edges))) begin_leg(edges);
  MonomialOrder order{target_.kind, {narrowed(*wall), narrowed(end_)}};
  order.weights.insert(order.weights.end(), target_.weights.begin(), target_.weights.end());
  return order;
}

}  // namespace couplet
