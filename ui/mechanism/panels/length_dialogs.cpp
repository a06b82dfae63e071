// A mechanism from its lengths, and rounding those of any.
#include <QCheckBox>
#include <QFormLayout>
#include <QLineEdit>
#include <cmath>

#include "editing/from_lengths.h"
#include "editing/rounding.h"
#include "run/errors.h"
#include "ui/mechanism/fields/form_dialog.h"
#include "ui/mechanism/fields/number_field.h"
#include "ui/mechanism/panels/dialogs.h"
#include "ui/motion/sweep_charts.h"
#include "ui/run/waiting.h"
#include "ui/theme/number_text.h"

namespace couplet::ui {
namespace {

// Adds a field, and gives the way to read it.
std::function<double()> ask_length(FormDialog& dialog, const MechanismSession& session, const char* name,
                                   const QString& label, double value) {
  QLineEdit* field = dialog.add_field(name, titled(label, session.unit()), number_text(value));
  return [field, &session] {
    field->setFocus();  // It is left there if the entry is refused.
    return typed_value(field->text(), Quantity::length, session.mechanism());
  };
}

void start_from(MechanismSession& session, const QString& action, Mechanism mechanism) {
  mechanism.unit = session.mechanism().unit;
  session.replace(action, {mechanism});
  session.set_playing(true);
}

double usual_step(const Mechanism& mechanism) {
  const double fine = mechanism.size() / 150;
  const double decade = std::pow(10.0, std::floor(std::log10(fine)));
  return fine >= 5 * decade ? 5 * decade : decade;
}

QString rounding_news(const MechanismSession& session, const editing::Rounding& rounding, double step) {
  const QString unit = session.unit().isEmpty() ? QString() : ' ' + session.unit();
  const QString miss_unit = session.misses() && session.task().is_function() ? "°" : unit;
  QString text = QObject::tr("Rounded to %1. ").arg(number_text(step) + unit);
  text +=
      (session.misses() ? QObject::tr("The worst miss is %1") : QObject::tr("The motion strays by up to %1"))
          .arg(tidy_text(rounding.worst, session.mechanism().size(), 2) + miss_unit);
  if (rounding.worst > 1.1 * rounding.worst_if_free)
    text += QObject::tr(", where breaking a requirement would give %1")
                .arg(number_text(rounding.worst_if_free, 2) + miss_unit);
  else if (std::isfinite(rounding.worst_if_nearest) && rounding.worst_if_nearest > 1.1 * rounding.worst)
    text += QObject::tr(", where the nearest values would give %1")
                .arg(number_text(rounding.worst_if_nearest, 2) + miss_unit);
  return (text + ". " + session.flaw_sentence()).trimmed();
}

}  // namespace

void ask_for_four_bar(QWidget* parent, MechanismSession& session) {
  auto* dialog = new FormDialog(
      parent, QObject::tr("Four-Bar from Lengths"),
      QObject::tr("The crank turns about G, and the rocker about H. The coupler joins their ends, A and B."),
      QObject::tr("Create"));
  const editing::FourBarLengths usual;
  const auto ground = ask_length(*dialog, session, "ground", QObject::tr("Ground GH"), usual.ground);
  const auto crank = ask_length(*dialog, session, "crank", QObject::tr("Crank GA"), usual.crank);
  const auto coupler = ask_length(*dialog, session, "coupler", QObject::tr("Coupler AB"), usual.coupler);
  const auto rocker = ask_length(*dialog, session, "rocker", QObject::tr("Rocker HB"), usual.rocker);
  const auto along =
      ask_length(*dialog, session, "along", QObject::tr("Traced point, along AB"), usual.traced.real());
  const auto left =
      ask_length(*dialog, session, "left", QObject::tr("Traced point, left of AB"), usual.traced.imag());
  dialog->ask([=, &session] {
    start_from(session, QObject::tr("New Four-Bar"),
               editing::from_lengths(
                   editing::FourBarLengths{ground(), crank(), coupler(), rocker(), {along(), left()}}));
  });
}

void ask_for_slider_crank(QWidget* parent, MechanismSession& session) {
  auto* dialog = new FormDialog(
      parent, QObject::tr("Slider-Crank from Lengths"),
      QObject::tr("The crank turns about G. The rod joins its end A to the slider B, whose guide is level."),
      QObject::tr("Create"));
  const editing::SliderCrankLengths usual;
  const auto crank = ask_length(*dialog, session, "crank", QObject::tr("Crank GA"), usual.crank);
  const auto rod = ask_length(*dialog, session, "rod", QObject::tr("Rod AB"), usual.rod);
  const auto offset = ask_length(*dialog, session, "offset", QObject::tr("Guide, above G"), usual.offset);
  const auto along =
      ask_length(*dialog, session, "along", QObject::tr("Traced point, along AB"), usual.traced.real());
  const auto left =
      ask_length(*dialog, session, "left", QObject::tr("Traced point, left of AB"), usual.traced.imag());
  dialog->ask([=, &session] {
    start_from(
        session, QObject::tr("New Slider-Crank"),
        editing::from_lengths(editing::SliderCrankLengths{crank(), rod(), offset(), {along(), left()}}));
  });
}

void ask_to_round(QWidget* parent, MechanismSession& session) {
  auto* dialog =
      new FormDialog(parent, QObject::tr("Round"),
                     session.misses() ? QObject::tr("Each length and pivot that is not locked goes up or "
                                                    "down to this step, so as to miss the task least.")
                                      : QObject::tr("Each length and pivot that is not locked goes up or "
                                                    "down to this step, so as to change the motion least."),
                     QObject::tr("Round"));
  const auto typed_step =
      ask_length(*dialog, session, "step", QObject::tr("Step"), usual_step(session.mechanism()));
  auto* keeps = new QCheckBox(QObject::tr("Keep the task's requirements where it can"));
  keeps->setObjectName("round_keeps");
  keeps->setChecked(true);
  dialog->form().addRow(keeps);
  dialog->form().setRowVisible(keeps, session.misses() != nullptr);
  dialog->ask([dialog, typed_step, keeps, &session] {
    const auto kept = keeps->isChecked() ? std::optional(session.requirements().constraints) : std::nullopt;
    const double step = typed_step();
    const auto rounding = wait_for(
        dialog, QObject::tr("Trying the roundings…"),
        [draft = session.draft(), step, kept, task = session.misses() ? session.task() : Task()](
            const Context& context) { return editing::round_to_step(draft, step, task, kept, context); });
    if (!rounding) return;
    session.edit(QObject::tr("Round"), [&](editing::Draft& draft) { draft = rounding->draft; });
    emit session.told(rounding_news(session, *rounding, step), false);
  });
}

}  // namespace couplet::ui
