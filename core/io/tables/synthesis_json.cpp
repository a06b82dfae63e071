// The answer to a task as JSON.
#include "io/mechanisms/mechanism_json.h"
#include "io/tables/result_json.h"
#include "io/tables/status_json.h"
#include "linkage/cognates.h"
#include "synthesis/design_mechanism.h"
#include "synthesis/jobs/describe.h"
#include "synthesis/kinds/kinds.h"

namespace couplet {
namespace {

void write_geometry(JsonWriter& json, const Design& design, bool traces_point) {
  const FourBar& bar = design.four_bar;
  json.field("ground", bar.ground);
  json.key("positions").list(design.positions, [&](const Configuration& position) {
    json.begin_object();
    json.field("joints", position.joints);
    if (traces_point) json.field("point", position.point);
    json.end();
  });
  json.key("lengths").begin_object();
  json.field("ground", bar.ground_length());
  json.field("input", bar.input);
  json.field("coupler", bar.coupler);
  json.field("output", bar.output);
  json.end();
  if (traces_point) json.field("coupler_point", bar.coupler_point);
}

void write_verdict(JsonWriter& json, const Design& design) {
  const auto drives = std::span(design.judgement.drives).first(design.placed ? 1 : 2);
  if (!design.placed) json.field("grashof", word(design.judgement.grashof));
  json.key("defect").list(drives, [&](const Drive& drive) { json.value(word(drive.defect)); });
  json.key("at_fault").list(drives, [&](const Drive& drive) {
    json.list(drive.at_fault, [&](std::size_t position) { json.value(position + 1); });
  });
  json.key("input_range").list(drives, [&](const Drive& drive) {
    json.value(std::array{degrees(drive.range.low), degrees(drive.range.high)});
  });
  json.key("least_transmission").list(drives, [&](const Drive& drive) {
    json.value(degrees(drive.least_transmission));
  });
  json.key("turn_transmission").list(drives, [&](const Drive& drive) {
    drive.turn_transmission ? json.value(degrees(*drive.turn_transmission)) : json.null();
  });
  json.field("driven", design.driver == 0 ? "input" : "output");
  json.field("usable", design.usable());
  if (design.endless) json.field("endless", true);
}

void write_cognates(JsonWriter& json, const Design& design) {
  json.key("cognates").begin_list();
  if (const auto pair = cognates(design.four_bar, std::span(design.positions).first(1))) {
    for (const PlacedLinkage& cognate : *pair) {
      json.begin_object();
      json.field("ground", cognate.four_bar.ground);
      json.field("joints", cognate.positions.at(0).joints);
      json.end();
    }
  }
  json.end();
}

void write_fitness(JsonWriter& json, const Design& design, const std::string& unit) {
  json.field("shortest", design.shortest);
  json.field("longest", design.longest);
  if (design.traces_point) json.field("reach", design.reach);
  if (design.straightness) json.field("straightness", *design.straightness);
  if (design.swing) {
    json.field(design.swing->output == Swing::Output::rocker ? "swing" : "stroke", design.swing->amount);
    json.field("ratio", design.swing->ratio);
  }
  json.field("buildable", design.buildable);
  json.key("flaws").list(design.flaws, [&](const Flaw& flaw) {
    json.begin_object();
    json.field("constraint", word(flaw.constraint));
    json.field("text", describe(flaw, unit));
    json.field("amount", flaw.amount);
    if (flaw.place) json.field("place", *flaw.place);
    if (flaw.input) json.field("input", degrees(*flaw.input));
    json.end();
  });
}

void write_placed(JsonWriter& json, const Design& design, const std::string& unit) {
  PlacedMechanism placed = placed_mechanism(design);
  if (!unit.empty()) placed.mechanism.unit = unit;
  write_mechanism(json.key("mechanism"), placed.mechanism);
  json.key("stances").list(placed.stances,
                           [&](const Stance& stance) { write_stance(json, placed.mechanism, stance); });
}

void write_design(JsonWriter& json, const Design& design, bool traces_point, const std::string& unit) {
  json.begin_object();
  json.field("id", design.id);
  json.field("kind", word(design.kind));
  if (!design.placed) write_geometry(json, design, traces_point);
  write_verdict(json, design);
  write_fitness(json, design, unit);
  json.field("squared_error", design.squared_error);
  json.field("rms_error", design.rms_error);
  json.field("worst_error", design.worst_error);
  json.field("worst_angle_error", design.worst_angle_error);
  json.field("exact", design.exact);
  json.field("certified", design.certified);
  json.key("binding").list(design.binding, [&](Constraint constraint) { json.value(word(constraint)); });
  json.field("cognate_ids", design.cognate_ids);
  if (traces_point && !design.placed) write_cognates(json, design);
  write_placed(json, design, unit);
  json.end();
}

void write_paths(JsonWriter& json, const PathTally& paths) {
  json.key("paths").begin_object();
  json.field("simple", paths.simple);
  json.field("multiple", paths.multiple);
  json.field("family", paths.family);
  json.field("diverging", paths.diverging);
  json.field("degenerate", paths.degenerate);
  json.field("lost", paths.lost);
  json.field("routes", paths.routes);
  json.end();
}

}  // namespace

std::string synthesis_json(const Task& task, const SynthesisResult& result, const std::string& unit,
                           bool with_solutions) {
  JsonWriter json;
  json.begin_object();
  json.field("mode", word(result.mode));
  json.field("conditions", result.conditions);
  if (!unit.empty()) json.field("unit", unit);
  if (result.mode == SynthesisMode::exact) {
    json.field("generic", result.generic);
    json.field("found", result.found);
    json.field("real", result.real);
    json.field("method", word(result.method));
    if (result.paths) write_paths(json, *result.paths);
  }
  json.field("nearest", result.nearest);
  write_status(json, result);
  json.key("advice").list(result.advice, [&](const Advice& advice) { json.value(advice.text); });
  const auto write = [&](const Design& design) { write_design(json, design, task.traces_point(), unit); };
  json.key("linkages").expanded().list(result.linkages, write);
  if (!result.sliders.empty()) json.key("sliders").expanded().list(result.sliders, write);
  const std::vector<const char*> variables = solution_variables(task, result.kind);
  if (!result.families.empty()) {
    json.key("families").expanded().list(result.families, [&](const SolutionFamily& family) {
      json.begin_object();
      json.field("dimension", family.dimension);
      json.field("paths", family.paths);
      json.field("certified", false);
      json.field("real", family.member.real);
      json.field("variables", variables);
      json.field("member", std::span(family.member.values).first(variables.size()));
      if (family.design) write_design(json.key("linkage"), *family.design, task.traces_point(), unit);
      json.end();
    });
  }
  if (!with_solutions) return json.finish();

  json.field("variables", variables);
  json.key("solutions").expanded().list(result.solutions, [&](const TaskSolution& solution) {
    json.begin_object();
    json.field("id", solution.id);
    json.field("values", std::span(solution.values).first(variables.size()));
    json.field("real", solution.real);
    json.field("multiplicity", solution.multiplicity);
    json.field("certified", solution.certified);
    json.end();
  });
  return json.finish();
}

}  // namespace couplet
