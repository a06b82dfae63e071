// Between a saved project and the contents of a document.
#pragma once

#include "io/project.h"
#include "ui/document/document.h"

namespace couplet::ui {

/// Throws InputError for a background picture that cannot be read.
Contents contents_of(const Project& project);
/// The task's part of a project. The answer goes in only if it is current and final.
Project project_of(const Document& document);

/// A picture from the bytes of its file, not yet placed. Throws InputError.
Backdrop read_backdrop(const QByteArray& file);

}  // namespace couplet::ui
