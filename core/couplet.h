// The public interface of the Couplet library, which docs/library.md describes.
#pragma once

#include "io/export.h"
#include "io/files.h"
#include "io/system_reader.h"
#include "io/task_file.h"
#include "linkage/cognates.h"
#include "linkage/motion.h"
#include "run/context.h"
#include "run/version.h"
#include "solve/solve.h"
#include "synthesis/synthesize.h"
