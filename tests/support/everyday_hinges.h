// Hinges of furniture and vehicles, in millimetres, with rounded and hollow outlines as drawings give them.
// The poses of each are taken from a four-bar that does the job, so it has a solution.
#pragma once

#include <string>
#include <vector>

#include "tests/support/tight_hinges.h"

namespace couplet::testing_support {

/// Each corner becomes a parabola of `steps` edges that starts up to `reach` before it.
inline TaskShape rounded(ShapeKind kind, const std::vector<Point>& corners, double reach, int steps) {
  TaskShape shape{kind, {}};
  for (std::size_t k = 0; k < corners.size(); ++k) {
    const auto towards = [&](std::size_t other) {
      const Point edge = corners[other % corners.size()] - corners[k];
      return edge * std::min(0.45, reach / std::abs(edge));
    };
    for (int step = 0; step <= steps; ++step) {
      const double part = static_cast<double>(step) / steps;
      shape.corners.push_back(corners[k] + (1 - part) * (1 - part) * towards(k + corners.size() - 1) +
                              part * part * towards(k + 1));
    }
  }
  return shape;
}

struct EverydayHinge {
  std::string name;
  std::size_t poses = 2;
  Point point;
  std::array<Point, 4> pins;  ///< G, A, B and H, in the first pose.
  double travel = 0;          ///< Of GA, in degrees.
  std::vector<TaskShape> shapes;

  NoisyTask planted() const {
    const auto [g, a, b, h] = pins;
    const FourBar linkage = FourBar::through({g, h}, {{a, b}, point});
    Task task{.positions = {}, .shapes = shapes};
    std::vector<Configuration> positions;
    for (std::size_t i = 0; i < poses; ++i) {
      const double turn = radians(travel) * static_cast<double>(i) / static_cast<double>(poses - 1);
      const auto [joints, place] = positions.emplace_back(
          crank_position(linkage, std::arg(a - g) + turn, cross(h - a, b - a) > 0 ? 1 : -1));
      task.positions.push_back({place, degrees(std::arg((joints[1] - joints[0]) / (b - a)))});
    }
    return {task, make_design(task, linkage, positions, {.buildable = true})};
  }
};

// clang-format off
inline std::vector<EverydayHinge> furniture_hinges() {
  using enum ShapeKind;
  return {
      {"cupboard-door", 2, {360, 20}, {{{45, -3}, {19, -52}, {4, -60}, {26, -4}}}, 178,
       {rounded(body, {{-18, 2}, {382, 2}, {382, 20}, {-18, 20}}, 3, 4), box(keep_out, {-18, -300}, {0, 0}),
        rounded(keep_out, {{-400, 2}, {-22, 2}, {-22, 20}, {-400, 20}}, 3, 4),
        box(pivot_region, {3, -110}, {70, -3}), box(joint_region, {3, -60}, {90, 14})}},
      {"domed-chest-lid", 3, {300, 520}, {{{447, 385}, {107, 319}, {25, 270}, {423, 177}}}, -45,
       {rounded(body, {{-12, 385}, {-3, 385}, {-3, 403}, {18, 403}, {90, 490}, {510, 490}, {582, 403}, {603, 403},
                       {603, 385}, {612, 385}, {612, 410}, {520, 520}, {80, 520}, {-12, 410}}, 90, 4),
        {obstacle, {{0, 0}, {600, 0}, {600, 398}, {582, 398}, {582, 18}, {18, 18}, {18, 398}, {0, 398}}},
        box(keep_out, {-140, 0}, {-100, 1200}), box(pivot_region, {35, 120}, {480, 390}),
        box(joint_region, {25, 270}, {400, 470})}},
      {"sofa-bed", 4, {400, 250}, {{{718, 152}, {334, 290}, {161, 241}, {554, 70}}}, -109,
       {rounded(body, {{80, 150}, {700, 150}, {700, 290}, {80, 290}}, 50, 6),
        rounded(obstacle, {{-120, 0}, {800, 0}, {800, 300}, {760, 300}, {760, 60}, {20, 60}, {20, 480}, {60, 520},
                           {-20, 850}, {-120, 850}}, 40, 5),
        box(pivot_region, {300, 70}, {790, 300}), box(joint_region, {80, 100}, {700, 290})}},
      {"lift-up-flap", 5, {330, 200}, {{{231, 370}, {308, 94}, {270, 30}, {146, 335}}}, 98,
       {rounded(body, {{322, 0}, {340, 0}, {340, 20}, {362, 20}, {362, 34}, {340, 34}, {340, 400}, {322, 400}}, 4, 3),
        {keep_out, {{0, 0}, {320, 0}, {320, 18}, {8, 18}, {8, 382}, {200, 382}, {200, 400}, {0, 400}}},
        box(obstacle, {200, 382}, {320, 400}), box(keep_out, {-50, 800}, {900, 840}),
        box(pivot_region, {120, 200}, {305, 370}), box(joint_region, {270, 30}, {322, 380})}},
      {"lift-top-table", 3, {300, 430}, {{{322, 315}, {553, 360}, {494, 400}, {248, 333}}}, 86,
       {rounded(body, {{-20, 402}, {620, 402}, {620, 430}, {-20, 430}}, 12, 6),
        {obstacle, {{0, 260}, {600, 260}, {600, 400}, {582, 400}, {582, 275}, {18, 275}, {18, 400}, {0, 400}}},
        box(keep_out, {582, 260}, {600, 400}), box(pivot_region, {30, 290}, {570, 350}),
        box(joint_region, {30, 360}, {570, 400})}},
      {"footrest", 4, {640, 220}, {{{620, 278}, {395, 308}, {380, 350}, {599, 297}}}, 160,
       {rounded(body, {{604, 90}, {650, 90}, {665, 220}, {650, 350}, {604, 350}}, 60, 8),
        rounded(obstacle, {{0, 360}, {660, 360}, {680, 470}, {0, 440}}, 60, 10), box(keep_out, {-100, -40}, {1400, 0}),
        box(pivot_region, {300, 120}, {620, 420}), box(joint_region, {380, 60}, {610, 350})}},
      {"floor-hatch", 2, {400, 0}, {{{300, -70}, {69, -36}, {40, -38}, {295, -177}}}, -35,
       {{body, {{4, 0}, {796, 0}, {796, -25}, {760, -25}, {760, -60}, {40, -60}, {40, -25}, {4, -25}}},
        {keep_out, {{-600, 0}, {0, 0}, {0, -27}, {25, -27}, {25, -90}, {-600, -90}}},
        {keep_out, {{1400, 0}, {800, 0}, {800, -27}, {775, -27}, {775, -90}, {1400, -90}}},
        box(pivot_region, {35, -260}, {303, -67}), box(joint_region, {37, -150}, {400, -30})}}};
}

inline std::vector<EverydayHinge> vehicle_hinges() {
  using enum ShapeKind;
  return {
      {"boot-lid", 3, {560, -20}, {{{300, -51}, {71, -93}, {10, -126}, {281, -181}}}, -61,
       {rounded(body, {{8, 0}, {300, 12}, {560, -20}, {610, -330}, {580, -330}, {530, -55}, {300, -20}, {8, -25}}, 130, 7),
        rounded(keep_out, {{-700, 430}, {-330, 270}, {-60, 20}, {0, 0}, {0, -35}, {-70, -30}, {-350, 235}, {-700, 395}}, 160, 6),
        rounded(obstacle, {{520, -338}, {660, -338}, {690, -480}, {620, -620}, {500, -620}}, 60, 8),
        box(pivot_region, {20, -200}, {303, -48}), box(joint_region, {7, -130}, {380, -25})}},
      {"bonnet", 2, {1100, -170}, {{{240, -90}, {55, -77}, {20, -90}, {240, -178}}}, -51,
       {rounded(body, {{0, 0}, {500, -15}, {980, -90}, {1130, -200}, {1105, -215}, {965, -120}, {500, -50}, {0, -22}}, 250, 7),
        rounded(keep_out, {{-800, 480}, {-380, 250}, {-12, -8}, {-12, -60}, {-60, -60}, {-400, 215}, {-800, 440}}, 200, 8),
        rounded(obstacle, {{250, -500}, {250, -110}, {420, -75}, {520, -130}, {640, -105}, {900, -150}, {1000, -230},
                           {1140, -228}, {1160, -500}}, 60, 10),
        box(pivot_region, {10, -220}, {243, -87}), box(joint_region, {17, -93}, {420, -35})}},
      {"bus-door", 3, {400, 20}, {{{-100, -135}, {244, -20}, {678, -20}, {300, -330}}}, 123,
       {rounded(body, {{8, -20}, {400, -10}, {792, -20}, {792, 12}, {400, 24}, {8, 12}}, 180, 8),
        rounded(obstacle, {{-1200, 10}, {0, 10}, {0, -26}, {25, -26}, {25, -80}, {-60, -80}, {-60, -40}, {-1200, -40}}, 12, 4),
        rounded(keep_out, {{1600, 10}, {800, 10}, {800, -26}, {775, -26}, {775, -80}, {860, -80}, {860, -40}, {1600, -40}}, 12, 4),
        box(pivot_region, {-100, -330}, {300, -90}), box(joint_region, {100, -140}, {750, -20})}},
      {"luggage-bin", 5, {470, 150}, {{{433, 309}, {363, 169}, {493, 244}, {427, 387}}}, 99,
       {rounded(body, {{330, 4}, {470, 90}, {520, 250}, {470, 395}, {455, 388}, {500, 250}, {455, 102}, {322, 18}}, 90, 7),
        rounded(obstacle, {{0, 0}, {315, 0}, {310, 14}, {15, 14}, {15, 400}, {445, 400}, {450, 415}, {0, 415}}, 30, 4),
        rounded(keep_out, {{0, 560}, {500, 680}, {1100, 700}, {1100, 740}, {490, 720}, {0, 600}}, 250, 10),
        box(pivot_region, {200, 220}, {440, 390}), box(joint_region, {360, 150}, {495, 385})}},
      {"fuel-flap", 2, {150, 0}, {{{29, -8}, {17, -56}, {0, -60}, {17, -10}}}, 138,
       {rounded(body, {{2, 0}, {80, 4}, {158, 0}, {158, -5}, {80, -2}, {2, -5}}, 35, 8),
        rounded(keep_out, {{-150, -8}, {0, 0}, {0, -7}, {-8, -12}, {-150, -18}}, 3, 4),
        rounded(keep_out, {{310, -8}, {160, 0}, {160, -7}, {150, -8}, {150, -70}, {310, -70}}, 3, 4),
        rounded(keep_out, {{75, -80}, {75, -18}, {135, -18}, {135, -80}}, 12, 8),
        box(pivot_region, {-25, -70}, {70, -8}), box(joint_region, {0, -60}, {70, -5})}},
      {"garage-door", 4, {0, 1050}, {{{390, 1257}, {29, 515}, {39, 1376}, {885, 1241}}}, -135,
       {box(body, {-20, 15}, {20, 2090}), box(obstacle, {-200, 2110}, {-40, 2500}), box(keep_out, {-200, 2500}, {5000, 2600}),
        box(keep_out, {-3000, -100}, {5000, 0}),
        rounded(obstacle, {{900, 150}, {900, 750}, {1900, 950}, {2500, 1450}, {4200, 1450}, {4900, 900}, {4900, 150}}, 400, 12),
        box(pivot_region, {60, 900}, {1800, 2450}), box(joint_region, {20, 50}, {250, 2050})}}};
}
// clang-format on

inline std::vector<EverydayHinge> everyday_hinges() {
  std::vector<EverydayHinge> hinges = furniture_hinges();
  std::ranges::move(vehicle_hinges(), std::back_inserter(hinges));
  return hinges;
}

}  // namespace couplet::testing_support
