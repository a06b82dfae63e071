// Gröbner bases: exact over the rationals or modulo a prime, with free parameters, or stabilised.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "groebner/selection.h"
#include "poly/order.h"
#include "poly/system.h"
#include "run/context.h"

namespace couplet {

/// How a basis reaches the order asked for. All but `direct` start from the grevlex basis.
enum class Conversion {
  automatic,  ///< For lex: FGLM where the solutions are finitely many, else the walk. Otherwise direct.
  fglm,       ///< Needs finitely many solutions.
  walk,
  fglm_walk,
  direct
};

/// `automatic` is F4, unless there are parameters or a selection is given.
enum class Engine { automatic, f4, buchberger };

struct BasisOptions {
  OrderKind order = OrderKind::grevlex;
  Conversion conversion = Conversion::automatic;
  Engine engine = Engine::automatic;
  std::optional<Selection> selection;    ///< Of Buchberger's next pair; sugar unless given.
  std::optional<std::uint32_t> modulus;  ///< Work modulo this prime, below 2^31.
  bool reorder_variables = false;        ///< Order the unknowns by Czapor's heuristic.
  /// Variables of the System that are free parameters, not unknowns. They may stand anywhere in its list.
  std::vector<std::string> parameters;

  /// The stabilised basis, for measured coefficients. Needs finitely many solutions, and takes no modulus,
  /// parameters, engine, selection or conversion.
  bool stable = false;
  /// The significant digits of the input: the most that any decimal in its text spells ("0.0250" has 3).
  /// Leave it empty where the text has no decimal, or is not at hand: it is then judged from the values.
  std::optional<int> input_digits;
  std::optional<int> e_bound;   ///< Overrides the least power of e that counts as zero, from 2.
  std::optional<double> scale;  ///< Overrides the size of e, between 0 and 1: smaller ratios count as small.
};

/// One polynomial of a result.
struct BasisPolynomial {
  std::string text;  ///< As "x+2*y^5-5/3*y" or "(a+b)*x-c", leading term first; the imaginary unit is "I".
  /// In the result's variables followed by its parameters. Monic, but with parameters free of fractions and
  /// common factors instead. Modulo p its coefficients lie between -p/2 and p/2.
  ComplexPolynomial value;
};

/// What is known about the truth of a basis.
enum class Assurance {
  proven,      ///< It is the reduced basis of the equations.
  checked,     ///< Lifted from primes. Proven to be a Gröbner basis whose ideal holds the equations; that it
               ///< holds no more rests on the agreement of random primes.
  approximate  ///< A stabilised basis.
};

struct BasisResult {
  std::vector<std::string> variables;  ///< The unknowns, greatest first, after any reordering.
  std::vector<std::string> parameters;
  OrderKind order = OrderKind::grevlex;
  std::optional<std::uint32_t> modulus;

  std::vector<BasisPolynomial> basis;  ///< By falling leading monomial. Empty if stopped.
  std::optional<int> dimension;        ///< -1 where there is no solution; empty if stopped.
  std::optional<std::int64_t> degree;  ///< Solutions with multiplicity; empty unless finitely many.
  /// Irreducible expressions in the parameters. The basis holds for all values at which none vanishes.
  std::vector<BasisPolynomial> assumed_nonzero;
  std::vector<std::string> normal_set;  ///< Of a stabilised basis only, as "1", "x", "x^2", "y".
  std::optional<int> e_bound;           ///< Of a stabilised basis only: the values used.
  std::optional<double> scale;

  bool complete = false;
  std::optional<StopReason> stopped;
  Assurance assurance = Assurance::proven;
  Engine engine = Engine::automatic;              ///< The one that ran.
  Conversion conversion = Conversion::automatic;  ///< The one that ran.
  std::size_t primes_used = 0;
  std::vector<std::string> notes;  ///< Sentences for the user, such as what was checked.
  std::vector<StageTime> stage_times;
};

/// The words of the command line, such as "grevlex", "fglm-walk", "f4" and "proven"; `automatic` is "auto".
const char* name(OrderKind order);
const char* name(Conversion conversion);
const char* name(Engine engine);
const char* name(Assurance assurance);

/// Throws InputError for options that are out of range or do not go together.
void validate(const BasisOptions& options);

/// Throws InputError for bad options, and for a method that does not apply to the system. A stopped run
/// returns with `complete` false.
BasisResult compute_basis(const System& system, const BasisOptions& options, const Context& context);

}  // namespace couplet
