// The tables under the canvas. Each follows the workbench by itself.
#pragma once

#include "ui/document/workbench.h"
#include "ui/results/sorted_table.h"

namespace couplet::ui {

/// The listed linkages. It shares the listing's selection.
SortedTable* make_linkage_table(Workbench& bench);
/// Every solution of an exact task, real and complex. Picking a real one selects its linkage.
SortedTable* make_solution_table(Workbench& bench);
/// The pinned linkages, and the selected one to compare with them. Its actions unpin.
SortedTable* make_pin_table(Workbench& bench);

}  // namespace couplet::ui
