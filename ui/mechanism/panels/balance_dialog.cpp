// All that balancing a lid or an arm needs to know, in one place.
#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>

#include "editing/loading.h"
#include "editing/studies.h"
#include "ui/mechanism/fields/form_dialog.h"
#include "ui/mechanism/fields/number_field.h"
#include "ui/mechanism/panels/dialogs.h"
#include "ui/motion/sweep_charts.h"
#include "ui/run/waiting.h"
#include "ui/theme/number_text.h"

namespace couplet::ui {
namespace {

// Each item's data is its point, or nothing for the drive.
QComboBox* make_hand_choice(const editing::Draft& draft) {
  const Mechanism& mechanism = draft.mechanism;
  std::optional<PointIndex> usual = draft.settings.hand;
  if (!usual && mechanism.crank() && !mechanism.trace.empty()) usual = mechanism.trace[0];
  auto* choice = new QComboBox;
  choice->addItem(QObject::tr("its drive"));
  for (PointIndex point = 0; point < mechanism.points.size(); ++point) {
    if (editing::is_grounded(mechanism, point)) continue;
    choice->addItem(QObject::tr("a hand at %1").arg(QString::fromStdString(mechanism.points[point].name)),
                    static_cast<uint>(point));
    if (point == usual) choice->setCurrentIndex(choice->count() - 1);
  }
  return choice;
}

QString balance_news(const editing::Draft& draft, const Balance& found) {
  const bool at_hand = draft.settings.hand.has_value();
  const QString unit = at_hand || draft.mechanism.cylinder() ? " N" : " N·m";
  return QObject::tr(
             "The peak at the %1 falls from %2 to %3. It works from %4 to %5 %6 in length, with up to %7 N.")
      .arg(at_hand ? QObject::tr("hand") : QObject::tr("drive"), number_text(found.before, 3) + unit,
           number_text(found.after, 2) + unit, number_text(found.shortest), number_text(found.longest),
           QString::fromStdString(draft.mechanism.unit), number_text(found.greatest_force, 3));
}

}  // namespace

void ask_to_balance(QWidget* parent, MechanismSession& session) {
  const Mechanism& mechanism = session.mechanism();
  auto* dialog = new FormDialog(
      parent, QObject::tr("Balance"),
      QObject::tr("Finds the size and the two mounting points that leave the least to do over the travel."),
      QObject::tr("Find"));
  const InputInterval travel = session.sweep()->travel().value_or(InputInterval{0, radians(80)});
  const auto ask_end = [&](const char* name, const QString& label, double input) {
    return dialog->add_field(name, titled(label, mechanism.crank() ? "°" : session.unit()),
                             number_text(reading_at(mechanism, input), 6));
  };
  QLineEdit* from = ask_end("balance_from", QObject::tr("Travel from"), travel.low);
  QLineEdit* to = ask_end("balance_to", QObject::tr("Travel to"), travel.high);
  QComboBox* hand = make_hand_choice(session.draft());
  auto* kind = new QComboBox;
  kind->addItems({QObject::tr("a gas strut, which pushes"), QObject::tr("a spring, which pulls")});
  auto* replaces = new QCheckBox(QObject::tr("In place of the present springs"));
  replaces->setChecked(true);
  dialog->form().addRow(QObject::tr("Moved by"), hand);
  dialog->form().addRow(QObject::tr("Helped by"), kind);
  dialog->form().addRow(replaces);
  dialog->form().setRowVisible(replaces, !mechanism.loads.springs.empty());
  dialog->ask([=, &session] {
    editing::Draft draft = session.draft();
    const Quantity quantity = draft.mechanism.crank() ? Quantity::angle : Quantity::length;
    editing::set_travel(draft, typed_value(from->text(), quantity, draft.mechanism),
                        typed_value(to->text(), quantity, draft.mechanism));
    draft.settings.hand.reset();
    if (hand->currentData().isValid()) draft.settings.hand = hand->currentData().toUInt();
    const auto balanced =
        wait_for(dialog, QObject::tr("Trying mountings…"),
                 [draft, sweep = editing::sweep_of(session.sweep()->simulator(), draft.settings),
                  balancer = kind->currentIndex() == 0 ? Balancer::gas_strut : Balancer::spring,
                  replaced = replaces->isChecked()](const Context& context) {
                   editing::Draft sprung = draft;
                   const Balance found = editing::add_balancer(sprung, sweep, balancer, replaced, context);
                   return std::pair(sprung, found);
                 });
    if (!balanced) return;
    session.replace(QObject::tr("Balance"), balanced->first);
    emit session.told(balance_news(balanced->first, balanced->second), false);
  });
}

}  // namespace couplet::ui
