// PHCpack's text: a line of counts, that many polynomials ended by ';', then anything at all.
#include <algorithm>

#include "io/systems/system_formats.h"
#include "io/text/text.h"
#include "run/errors.h"

namespace couplet::system_formats {
namespace {

/// Whether the free text begins with what could be one more polynomial, which suggests a wrong count.
bool polynomial_follows(Lexer lexer, const Names& variables) {
  // Most files end here or go on in words, and a first exception takes a twentieth of a small solve.
  const Token& first = lexer.peek();
  if (first.kind == TokenKind::end || (first.kind == TokenKind::name && !names_imaginary_unit(first.text) &&
                                       std::ranges::find(variables, first.text) == variables.end()))
    return false;
  try {
    ExpressionParser(lexer, variables, LineEnds::are_blanks).equation();
    return lexer.at(TokenKind::semicolon);
  } catch (const InputError&) {
    return false;
  }
}

}  // namespace

SystemFile read_phcpack(Lexer lexer, const Names& parameters) {
  const std::size_t count_offset = lexer.peek().offset;
  const std::size_t count = take_count(lexer, "the number of equations");
  if (count == 0)
    lexer.fail(count_offset, "a number alone on the first line counts the equations, so it cannot be 0");
  const Token second = lexer.peek();
  const std::size_t unknowns = second.starts_line ? count : take_count(lexer, "the number of unknowns");

  Names names;
  for (const Token& use : names_used(lexer, parameters, count)) names.emplace_back(use.text);
  SystemFile file;
  file.format = SystemFormat::phcpack;
  file.system.variables = with_parameters(names, parameters);
  ExpressionParser parser(lexer, file.system.variables, LineEnds::are_blanks);
  for (std::size_t i = 0; i < count; ++i) {
    if (lexer.at(TokenKind::end)) {
      lexer.fail(count_offset,
                 "the file announces " + counted(count, "equation") + " but holds " + std::to_string(i));
    }
    take_equation(lexer, parser, file);
    if (!lexer.accept(TokenKind::semicolon)) fail_unended(lexer, ';');
  }

  if (unknowns != names.size() && unknowns != file.system.variables.size()) {
    const std::string found =
        "the equations hold " + counted(names.size(), "unknown") + " (" + joined(names, ", ") + ")";
    if (!second.starts_line) lexer.fail(second.offset, found + ", not " + std::to_string(unknowns));
    file.notes.push_back("The first line implies " + counted(unknowns, "unknown") + ", but " + found + ".");
  }
  if (polynomial_follows(lexer, file.system.variables)) {
    file.notes.push_back("The first line announces " + counted(count, "equation") +
                         ", so the polynomial after that was taken for a remark and left out.");
  }
  return file;
}

}  // namespace couplet::system_formats
