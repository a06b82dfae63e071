// The answer to a task in a project.
#pragma once

#include "io/project/mechanism_fields.h"
#include "io/project/task_fields.h"

namespace couplet {

namespace project_fields {

void fields(auto& visit, Is<Configuration> auto& configuration) {
  visit("joints", configuration.joints);
  visit("point", configuration.point);
}

void fields(auto& visit, Is<Drive> auto& drive) {
  visit("defect", drive.defect);
  visit("at_fault", drive.at_fault);
  visit("sequence", drive.sequence);
  visit("inner", drive.range.inner);
  visit("outer", drive.range.outer);
  visit("low", drive.range.low);
  visit("high", drive.range.high);
  visit("travel", drive.travel);
  visit("least_transmission", drive.least_transmission);
  visit.optional("turn_transmission", drive.turn_transmission);
}

void fields(auto& visit, Is<Flaw> auto& flaw) {
  visit("constraint", flaw.constraint);
  visit("text", flaw.text);
  visit.optional("place", flaw.place);
  visit.optional("input", flaw.input);
  visit.optional("amount", flaw.amount);
}

void fields(auto& visit, Is<Design> auto& design) {
  visit("id", design.id);
  visit("ground", design.four_bar.ground);
  visit("input", design.four_bar.input);
  visit("coupler", design.four_bar.coupler);
  visit("output", design.four_bar.output);
  visit("coupler_point", design.four_bar.coupler_point);
  visit("positions", design.positions);
  visit("grashof", design.judgement.grashof);
  visit("drives", design.judgement.drives);
  visit("driver", design.driver);
  visit("misses", design.misses);
  visit("squared_error", design.squared_error);
  visit("rms_error", design.rms_error);
  visit("worst_error", design.worst_error);
  visit("worst_angle_error", design.worst_angle_error);
  visit("exact", design.exact);
  visit("certified", design.certified);
  visit("binding", design.binding);
  visit("cognate_ids", design.cognate_ids);
  visit.added("kind", design.kind);
  visit.added("placed", design.placed);
  visit.added("swing", design.swing);
  visit.optional("traces_point", design.traces_point);
  visit.optional("shortest", design.shortest);
  visit.optional("longest", design.longest);
  visit.optional("reach", design.reach);
  visit.optional("straightness", design.straightness);
  visit.optional("buildable", design.buildable);
  visit.optional("flaws", design.flaws);
  visit.optional("task_diameter", design.task_diameter);
  visit.optional("whole_turn", design.whole_turn);
  visit.optional("endless", design.endless);
}

void fields(auto& visit, Is<TaskSolution> auto& solution) {
  visit("id", solution.id);
  visit("values", solution.values);
  visit("real", solution.real);
  visit("certified", solution.certified);
  visit("multiplicity", solution.multiplicity);
}

void fields(auto& visit, Is<SolutionFamily> auto& family) {
  visit("dimension", family.dimension);
  visit("paths", family.paths);
  visit("member", family.member);
  visit.optional("design", family.design);
}

void fields(auto& visit, Is<Advice> auto& advice) {
  visit("text", advice.text);
  visit.aside("constraints", advice.constraints);
  visit.optional("tolerance", advice.tolerance);
  visit.optional("mechanism", advice.mechanism);
  visit.optional("design", advice.design);
  visit.optional("length_ends", advice.length_ends);
}

void fields(auto& visit, Is<PathTally> auto& paths) {
  visit("simple", paths.simple);
  visit("multiple", paths.multiple);
  visit("family", paths.family);
  visit("diverging", paths.diverging);
  visit("degenerate", paths.degenerate);
  visit("lost", paths.lost);
  visit("routes", paths.routes);
}

void fields(auto& visit, Is<SynthesisResult> auto& result) {
  visit("mode", result.mode);
  visit("conditions", result.conditions);
  visit("generic", result.generic);
  visit("found", result.found);
  visit("real", result.real);
  visit("nearest", result.nearest);
  status_fields(visit, result);
  visit("linkages", result.linkages);
  visit("solutions", result.solutions);
  visit.optional("advice", result.advice);
  visit.added("kind", result.kind);
  visit.optional("paths", result.paths);
  visit.optional("sliders", result.sliders);
  visit.optional("families", result.families);
}

}  // namespace project_fields
}  // namespace couplet
