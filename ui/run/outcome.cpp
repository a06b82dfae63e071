#include "ui/run/outcome.h"

#include <QObject>
#include <new>

namespace couplet::ui {

Failure describe_failure(const std::exception_ptr& thrown) {
  using Kind = Failure::Kind;
  try {
    std::rethrow_exception(thrown);
  } catch (const InputError& error) {
    return {Kind::bad_input, QString::fromUtf8(error.what()), error.place()};
  } catch (const Stopped& stop) {
    return {Kind::stopped, QObject::tr("Stopped: %1.").arg(QString::fromUtf8(stop.what()))};
  } catch (const std::bad_alloc&) {
    return {Kind::out_of_memory, QObject::tr("The machine ran out of memory.")};
  } catch (const std::logic_error& error) {
    return {Kind::internal, QObject::tr("Internal error: %1").arg(QString::fromUtf8(error.what()))};
  } catch (const std::exception& error) {
    return {Kind::internal, QString::fromUtf8(error.what())};
  } catch (...) {
    return {Kind::internal, QObject::tr("An unknown error occurred.")};
  }
}

}  // namespace couplet::ui
