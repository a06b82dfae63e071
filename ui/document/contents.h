// The values that make up a linkage document.
#pragma once

#include <QByteArray>
#include <QImage>
#include <QString>
#include <memory>
#include <optional>
#include <vector>

#include "io/project.h"
#include "synthesis/synthesize.h"

namespace couplet::ui {

struct TaskSettings {
  Constraints constraints;
  std::optional<double> tolerance;
  Method method = Method::automatic;
  MechanismKind mechanism = MechanismKind::four_bar;
  double ground_length = 1;
  bool operator==(const TaskSettings&) const = default;
};

/// A picture to trace over.
struct Backdrop {
  QByteArray file;  ///< As it was read, so that saving loses nothing.
  QImage image;     ///< Null where there is no picture.
  Point corner;     ///< The lower left.
  double width = 1;
  double opacity = 0.5;

  Region area() const { return {corner, corner + Point(width, width * image.height() / image.width())}; }
};

/// A result, with the question that it answers.
struct TaskAnswer {
  Task task;
  TaskSettings settings;
  std::shared_ptr<const SynthesisResult> result;  ///< Null where nothing has been solved.
  bool provisional = false;                       ///< From the middle of a drag: quick, not thorough.
  bool keeps_ids = false;                         ///< Its linkages carry the ids of the answer before.
  bool unfinished = false;                        ///< Only the linkages that a run has found so far.
  bool by_hand = false;  ///< The user has changed or added a linkage, which no solve would bring back.
};

struct Contents {
  Task task;                       ///< Without file name and lines.
  RowSort sort = RowSort::places;  ///< Outlasts the task's last row.
  TaskSettings settings;
  QString unit;  ///< Of length; may be empty.
  Backdrop backdrop;
  std::vector<Design> pins;  ///< As they were when pinned: they do not follow the task.
  TaskAnswer answer;
};

}  // namespace couplet::ui
