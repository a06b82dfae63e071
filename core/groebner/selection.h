// The ways in which Buchberger's algorithm can choose its next pair.
#pragma once

namespace couplet {

enum class Selection {
  normal,  ///< The least lcm in the monomial order.
  sugar,   ///< The least degree that the pair would have, had the input been homogenised.
  degree   ///< Czapor's: the S-polynomial of least total degree.
};

inline const char* name(Selection selection) {
  if (selection == Selection::normal) return "normal";
  return selection == Selection::sugar ? "sugar" : "degree";
}

}  // namespace couplet
