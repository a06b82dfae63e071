#include "ui/results/verdict.h"

#include <QObject>
#include <QStringList>

#include "synthesis/jobs/describe.h"
#include "ui/document/task_words.h"
#include "ui/theme/number_text.h"

namespace couplet::ui {
namespace {

QString flaw_word(const Flaw& flaw) {
  constexpr double degrees_of_a_lock = 15;
  switch (flaw.constraint) {
    case Constraint::full_crank:
      return QObject::tr("no full turn");
    case Constraint::max_length:
      return QObject::tr("too large");
    case Constraint::min_length:
      return QObject::tr("short link");
    case Constraint::max_reach:
      return QObject::tr("long reach");
    case Constraint::min_transmission:
      return flaw.amount < degrees_of_a_lock ? QObject::tr("nearly locks") : QObject::tr("poor angle");
    case Constraint::pivot_region:
    case Constraint::joint_region:
      return QObject::tr("off region");
    case Constraint::obstacle:
    case Constraint::keep_out:
      return QObject::tr("collides");
    case Constraint::usable:
    case Constraint::tolerance:
      break;
  }
  return QObject::tr("moves");
}

}  // namespace

Standing standing_of(const Design& design) {
  if (!design.usable()) return Standing::defective;
  return design.buildable ? Standing::buildable : Standing::flawed;
}

QColor Theme::*standing_color(Standing standing) {
  return std::array{&Theme::good, &Theme::warning, &Theme::bad}.at(static_cast<std::size_t>(standing));
}

QString verdict_text(const Design& design) {
  switch (design.drive().defect) {
    case Defect::order:
      return QObject::tr("wrong order");
    case Defect::branch:
      return QObject::tr("jams");
    case Defect::circuit:
      return QObject::tr("cannot reach");
    case Defect::none:
      break;
  }
  if (design.endless) return QObject::tr("endless link");
  if (design.buildable) return QObject::tr("buildable");
  return flaw_word(design.flaws.empty() ? Flaw() : design.flaws.front());
}

QString type_text(const Design& design) {
  if (design.kind == MechanismKind::four_bar) return name(design.judgement.grashof);
  if (design.placed && design.placed->mechanism.find_link("motor")) return QObject::tr("with a motor");
  return design.kind == MechanismKind::any ? QObject::tr("mechanism") : kind_title(design.kind);
}

int part_count(const Design& design) {
  if (!design.placed) return 4;
  return static_cast<int>(design.placed->mechanism.links.size() + design.placed->mechanism.slides.size());
}

QString flaw_sentence(const Design& design, const QString& unit) {
  if (standing_of(design) != Standing::flawed) return {};
  return as_sentence(QString::fromStdString(describe_flaws(design, unit.toStdString())));
}

QString design_sentences(const Task& task, const Design& design, const QString& unit) {
  QStringList sentences;
  if (design.driver == 1) sentences.append(QObject::tr("Drive it at H."));
  if (design.straightness && design.usable()) {
    // On the card this would be cut off behind the misses.
    sentences.append(QObject::tr("All along the stroke it keeps within %1 of the line.")
                         .arg((number_text(*design.straightness, 3) + u' ' + unit).trimmed()));
  } else {
    sentences.append(QString::fromStdString(describe_motion(task, design, unit.toStdString())));
  }
  sentences.append(QString::fromStdString(describe_binding(design)));
  return sentences.join(u' ').trimmed();
}

}  // namespace couplet::ui
