#include "solve/presentation.h"

#include <fmt/core.h>

#include <algorithm>
#include <atomic>
#include <charconv>
#include <cmath>
#include <utility>

#include "numbers/big_float.h"
#include "numbers/short_decimals.h"
#include "poly/ball_evaluator.h"
#include "roots/distinct.h"
#include "run/sharing.h"

namespace couplet {
namespace {

struct Listing {
  Root root;
  const FoundRoot* source = nullptr;
  std::vector<double> sort_key;  // From the text, so that the noise below it cannot change the order.
};

std::string decimal_text(const arf_struct* value, int digits) {
  BigFloat number(std::max(arf_bits(value), 2L));
  arf_get_mpfr(number.get(), value, MPFR_RNDN);
  return to_decimal(number.get(), digits);
}

Listing listing_of(Root root, const FoundRoot& source) {
  std::vector<double> key;
  for (const DecimalComplex& value : root.values) {
    for (const auto& [text, rounded] :
         {std::pair(&value.real, value.rounded.real()), {&value.imaginary, value.rounded.imag()}})
      std::from_chars(text->data(), text->data() + text->size(), key.emplace_back(rounded));
  }
  return {std::move(root), &source, std::move(key)};
}

/// A stopped run has a moment more to print what it has found.
class Grace {
 public:
  explicit Grace(const Context& context) : context_(context) {}

  bool is_over() {
    constexpr double seconds = 0.3;
    if (!context_.stop_reason()) return false;
    const double now = context_.seconds();
    double unset = HUGE_VAL;
    end_.compare_exchange_strong(unset, now + seconds);
    return now > end_;
  }

 private:
  const Context& context_;
  std::atomic<double> end_ = HUGE_VAL;
};

class RootPrinter {
 public:
  RootPrinter(const System& system, int digits)
      : digits_(digits),
        bits_(bits_for_digits(digits) + 64),
        short_decimals_(digits, bits_),
        equations_(system.equations, system.variables.size(), bits_, system.constants.get()) {}

  Root print(const FoundRoot& found) const {
    Root root{{}, found.real, found.multiplicity, found.certified, {}, {}, found.enclosed};
    BallPoint listed(found.enclosure.size());
    for (std::size_t i = 0; i < listed.size(); ++i) {
      const acb_srcptr value = found.enclosure[i].get();
      const std::complex<double> rounded = midpoint(found.enclosure[i]);
      std::string real = print_part(acb_realref(value), acb_realref(listed[i].get()));
      std::string imaginary = print_part(acb_imagref(value), acb_imagref(listed[i].get()));
      const std::complex<double> cleaned(real == "0" ? 0 : rounded.real(),
                                         imaginary == "0" ? 0 : rounded.imag());
      root.values.push_back({std::move(real), std::move(imaginary), cleaned});
    }
    add_residuals(root, listed);
    return root;
  }

 private:
  std::string print_part(arb_srcptr part, arb_ptr listed) const {
    if (arb_contains_zero(part) != 0) return "0";
    if (auto text = short_decimals_.round(arb_midref(part), listed)) return std::move(*text);
    std::string text = decimal_text(arb_midref(part), digits_);
    BigFloat number(bits_);
    mpfr_set_str(number.get(), text.c_str(), 10, MPFR_RNDN);
    arf_set_mpfr(arb_midref(listed), number.get());
    return text;
  }

  void add_residuals(Root& root, const BallPoint& point) const {
    const BallPoint values = equations_.values(point);
    const std::vector<Magnitude> scales = equations_.term_sizes(point);
    Magnitude largest;
    Magnitude largest_share;
    Magnitude size;
    for (std::size_t k = 0; k < values.size(); ++k) {
      acb_get_mag(size.get(), values[k].get());
      if (mag_is_zero(size.get()) != 0) continue;
      mag_max(largest.get(), largest.get(), size.get());
      mag_div(size.get(), size.get(), scales[k].get());
      mag_max(largest_share.get(), largest_share.get(), size.get());
    }
    root.residual = one_digit(largest);
    root.relative_residual = one_digit(largest_share);
  }

  static std::string one_digit(const Magnitude& size) {
    Ball bound;
    arf_set_mag(arb_midref(bound.get()), size.get());
    const double exact = nearest_double(arb_midref(bound.get()));
    if (!std::isnormal(exact)) return decimal_text(arb_midref(bound.get()), 1);
    const std::string text = fmt::format("{:.0e}", exact);
    return with_point(text.substr(0, 1), std::stol(text.substr(2)) + 1, 1);
  }

  int digits_;
  long bits_;
  ShortDecimals short_decimals_;
  BallEvaluator equations_;
};

bool are_mirror_images(const FoundRoot& a, const FoundRoot& b) {
  ComplexBall image;
  return a.certified && b.certified &&
         std::ranges::equal(a.enclosure, b.enclosure, [&](const auto& x, const auto& y) {
           acb_conj(image.get(), x.get());
           return acb_equal(image.get(), y.get()) != 0;
         });
}

/// For each root, the one that a real system lets it print as well, if there is such a one.
std::vector<std::optional<std::size_t>> mirror_images(const std::vector<const FoundRoot*>& roots,
                                                      const System& system) {
  if (!system.is_real()) return std::vector<std::optional<std::size_t>>(roots.size());
  std::vector<ComplexPoint> points;
  points.reserve(roots.size());
  for (const FoundRoot* root : roots) points.push_back(midpoints(root->enclosure));
  std::vector<std::optional<std::size_t>> partners = pair_conjugates(points);
  for (std::size_t i = 0; i < roots.size(); ++i) {
    if (const auto partner = partners[i]; partner && !are_mirror_images(*roots[i], *roots[*partner]))
      partners[i].reset();
  }
  return partners;
}

Root mirrored(Root root) {
  for (DecimalComplex& value : root.values) {
    if (value.imaginary == "0") continue;
    value.imaginary = value.imaginary[0] == '-' ? value.imaginary.substr(1) : '-' + value.imaginary;
    value.rounded = std::conj(value.rounded);
  }
  return root;
}

bool listed_before(const Listing& a, const Listing& b) {
  if (a.root.real != b.root.real) return a.root.real;
  if (a.sort_key != b.sort_key) return a.sort_key < b.sort_key;
  return std::ranges::lexicographical_compare(
      a.source->enclosure, b.source->enclosure, [](const ComplexBall& x, const ComplexBall& y) {
        const int order = arf_cmp(arb_midref(acb_realref(x.get())), arb_midref(acb_realref(y.get())));
        return (order != 0 ? order
                           : arf_cmp(arb_midref(acb_imagref(x.get())), arb_midref(acb_imagref(y.get())))) < 0;
      });
}

bool look_alike(const Listing& a, const Listing& b) {
  return std::ranges::equal(a.root.values, b.root.values,
                            [](const DecimalComplex& x, const DecimalComplex& y) {
                              return x.real == y.real && x.imaginary == y.imaginary;
                            });
}

// The digits that all of the point's parts are good to.
int good_digits(const BallPoint& point) {
  long bits = bits_for_digits(SolveOptions::max_digits);
  for (const ComplexBall& value : point) {
    for (const arb_srcptr part : {acb_realref(value.get()), acb_imagref(value.get())}) {
      if (arb_contains_zero(part) == 0) bits = std::min(bits, arb_rel_accuracy_bits(part));
    }
  }
  return static_cast<int>(bits * 3 / 10);
}

void tell_apart(std::vector<Listing>& listings, const System& system, int digits, Grace& grace) {
  for (auto first = listings.begin(); first != listings.end();) {
    const auto last =
        std::find_if(first, listings.end(), [&](const Listing& next) { return !look_alike(*first, next); });
    if (last - first == 1) {
      first = last;
      continue;
    }
    int most = SolveOptions::max_digits;
    for (auto alike = first; alike != last; ++alike)
      most = std::min(most, good_digits(alike->source->enclosure));
    for (int more = digits + 1;
         more <= most && std::adjacent_find(first, last, look_alike) != last && !grace.is_over();
         more += 1 + more / 32) {
      const RootPrinter printer(system, more);
      for (auto alike = first; alike != last; ++alike) alike->root = printer.print(*alike->source);
    }
    first = last;
  }
}

}  // namespace

Presentation present(const std::vector<FoundRoot>& roots, const System& system, const SolveOptions& options,
                     const Context& context) {
  std::vector<const FoundRoot*> shown;
  for (const FoundRoot& root : roots) {
    if (root.real || !options.real_only) shown.push_back(&root);
  }
  if (shown.empty()) return {};
  // The real ones matter most, if not all can be printed.
  std::stable_partition(shown.begin(), shown.end(), [](const FoundRoot* root) { return root->real; });

  RunOptions unlimited;
  const auto digits = static_cast<double>(shown.size() * system.variables.size() * options.digits);
  unlimited.threads = is_worth_sharing(1.5e-7 * digits) ? context.threads() : 1;
  const RootPrinter printer(system, options.digits);
  Grace grace(context);
  std::vector<Listing> listings(shown.size());
  const auto partners = mirror_images(shown, system);
  const auto list = [&](std::size_t i) {
    const std::size_t partner = partners[i].value_or(i);
    if (partner < i) return;
    std::optional<Root> unshared;
    std::optional<Root>& root = shown[i]->printed ? *shown[i]->printed : unshared;
    if (!root && !grace.is_over()) root = printer.print(*shown[i]);
    if (root) listings[i] = listing_of(*root, *shown[i]);
    if (root && partner > i) listings[partner] = listing_of(mirrored(*root), *shown[partner]);
  };
  std::atomic<std::size_t> next = 0;
  Context(unlimited).parallel_for(unlimited.threads, [&](std::size_t) {
    for (std::size_t i = next++; i < shown.size(); i = next++) list(i);
  });
  Presentation presentation;
  presentation.cut_short =
      std::erase_if(listings, [](const Listing& listing) { return listing.source == nullptr; }) > 0;
  std::ranges::sort(listings, listed_before);
  tell_apart(listings, system, options.digits, grace);
  presentation.roots.reserve(listings.size());
  for (Listing& listing : listings) presentation.roots.push_back(std::move(listing.root));
  return presentation;
}

}  // namespace couplet
