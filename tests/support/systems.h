// Systems for tests, read from text or from examples/systems.
#pragma once

#include <fstream>
#include <iterator>
#include <string>

#include "io/system_reader.h"
#include "run/errors.h"

namespace couplet::testing_support {

/// The system in examples/systems/NAME.inp. Tests run in the source root.
inline System example_system(const std::string& name) {
  const std::string path = "examples/systems/" + name + ".inp";
  std::ifstream file(path, std::ios::binary);
  ensure(file.is_open(), "the example exists");
  return read_system(std::string(std::istreambuf_iterator<char>(file), {}), path);
}

/// A polynomial with rational coefficients, such as polynomial("x^2 - y", {"x", "y"}).
inline Polynomial polynomial(const std::string& text, const std::vector<std::string>& variables) {
  return read_polynomial(text, variables).real;
}

}  // namespace couplet::testing_support
