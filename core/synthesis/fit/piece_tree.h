// Convex pieces in nested rectangles, so that most pairs of them need never be compared.
#pragma once

#include <span>
#include <vector>

#include "synthesis/fit/convex.h"

namespace couplet::fitting {

/// A rectangle at any angle.
struct Box {
  Point centre;
  Point axis = 1;  ///< The unit direction of its length.
  double half_length = 0;
  double half_width = 0;
};

class PieceTree {
 public:
  struct Node {
    Box box;
    std::size_t first = 0;  ///< Its pieces, ...
    std::size_t count = 1;  ///< ... of which a leaf has one.
  };

  PieceTree() = default;
  explicit PieceTree(std::vector<Convex> pieces);

  bool empty() const { return pieces_.empty(); }
  std::span<const Convex> pieces() const { return pieces_; }
  /// The tree must not be empty.
  const Node& root() const { return nodes_.front(); }
  /// Of a node that is no leaf.
  static const Node& left(const Node& node) { return (&node)[1]; }
  static const Node& right(const Node& node) { return (&node)[2 * left(node).count]; }

 private:
  std::vector<Convex> pieces_;
  std::vector<Node> nodes_;  ///< Each is followed by its left branch, and then its right.
};

}  // namespace couplet::fitting
