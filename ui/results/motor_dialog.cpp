#include "ui/results/motor_dialog.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <algorithm>

#include "synthesis/jobs/motor.h"
#include "ui/run/outcome.h"
#include "ui/run/waiting.h"
#include "ui/theme/number_text.h"
#include "ui/theme/widgets.h"

namespace couplet::ui {
namespace {

// Throws InputError.
void list_with_motor(QWidget* parent, Workbench& bench, const Design& rocking, double ratio) {
  TaskAnswer answer = bench.document.answer();
  SynthesisResult result = *answer.result;
  std::optional<Design> found =
      wait_for(parent, QObject::tr("Placing the motor…"), [=](const Context& /*context*/) {
        return add_motor(answer.task, rocking, ratio, answer.settings.constraints);
      });
  if (!found) return;
  Design& driven = *found;
  driven.cognate_ids = {};
  for (const Design& design : result.linkages) driven.id = std::max(driven.id, design.id + 1);
  for (const TaskSolution& solution : result.solutions) driven.id = std::max(driven.id, solution.id + 1);
  result.linkages.insert(std::ranges::find(result.linkages, rocking.id, &Design::id), driven);
  answer.result = std::make_shared<const SynthesisResult>(std::move(result));
  bench.document.edit_answer(answer, QObject::tr("Add a Motor"));
  bench.listing.select(bench.listing.row_of(driven.id));
}

}  // namespace

bool can_add_motor_to_selection(const Workbench& bench) {
  const auto& figure = bench.listing.figure();
  return figure && can_add_motor(bench.listing.answer().task, figure->design());
}

void add_motor_with_dialog(QWidget* parent, Workbench& bench) {
  if (!can_add_motor_to_selection(bench) || !bench.document.answer_is_current()) return;
  const Design rocking = bench.listing.figure()->design();
  QDialog dialog(parent);
  dialog.setWindowTitle(QObject::tr("Add a Motor"));
  auto* ratio = new QDoubleSpinBox;
  ratio->setObjectName("motor_ratio");
  ratio->setRange(1, 3);
  ratio->setSingleStep(0.05);
  auto* complaint = new Complaint("motor_complaint");
  auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
  auto* form = new QFormLayout(&dialog);
  form->addRow(
      make_note(QObject::tr("A crank and a rod will drive this linkage from its first position to its last "
                            "and back. The time ratio is that of the way out to the way back.")));
  form->addRow(QObject::tr("Time ratio"), ratio);
  form->addRow(complaint);
  form->addRow(buttons);
  dialog.setMinimumWidth(22 * dialog.fontMetrics().height());
  QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
  QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, [&] {
    try {
      list_with_motor(&dialog, bench, rocking, ratio->value());
      dialog.accept();
    } catch (const InputError& error) {
      complaint->say(as_sentence(QString::fromStdString(error.cause())));
    } catch (const std::exception&) {
      complaint->say(describe_failure(std::current_exception()).message);
    }
  });
  dialog.exec();
}

}  // namespace couplet::ui
