// The line at the foot of the window: the task's conditions, the pointer's place and the solver's state.
#pragma once

class QStatusBar;

namespace couplet::ui {

class Workspace;

void fill_status_line(QStatusBar& bar, Workspace& workspace);

}  // namespace couplet::ui
