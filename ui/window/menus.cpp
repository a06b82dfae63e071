// What all menus share, and the two small ones: Examples and Help.
#include "ui/window/menus.h"

#include <QApplication>
#include <QDir>
#include <QMenuBar>
#include <QMessageBox>
#include <QSettings>
#include <QToolBar>
#include <QToolButton>

#include "ui/help/help_window.h"

namespace couplet::ui {

QAction* add_command(QMenu* menu, const Command& command, const std::function<void()>& run) {
  QAction* action = menu->addAction(command.text, command.shortcut, menu, run);
  action->setObjectName(command.name);
  if (command.glyph) action->setIcon(icon(*command.glyph));
  if (!command.shortcut.isEmpty()) {
    action->setToolTip(action->toolTip() + " (" + command.shortcut.toString(QKeySequence::NativeText) + ")");
  }
  return action;
}

QAction* add_option(QMenu* menu, const Command& command, bool by_default,
                    const std::function<void(bool)>& apply) {
  QAction* action = add_command(menu, command, [] {});
  const QString key = QString("options/") + command.name;
  action->setCheckable(true);
  action->setIconVisibleInMenu(false);
  action->setChecked(QSettings().value(key, by_default).toBool());
  apply(action->isChecked());
  QObject::connect(action, &QAction::toggled, menu, [key, apply](bool on) {
    QSettings().setValue(key, on);
    apply(on);
  });
  return action;
}

void only_for_tasks(QAction* action, const Workspace& workspace) {
  QObject::connect(&workspace, &Workspace::subject_changed, action,
                   [action, &workspace] { action->setVisible(workspace.subject() == Subject::task); });
}

void add_labelled_button(QToolBar& tools, QAction* action) {
  tools.addAction(action);
  qobject_cast<QToolButton*>(tools.widgetForAction(action))->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
}

void add_examples_menu(const MenuSite& site) {
  QMenu* menu = site.menus.addMenu(QObject::tr("E&xamples"));
  menu->setObjectName("examples");
  const auto add_folder = [&](const QString& folder, QMenu* into) {
    for (const QFileInfo& file : QDir(":/examples/" + folder).entryInfoList(QDir::Files, QDir::Name)) {
      QString title = file.completeBaseName().replace(u'-', u' ');
      title[0] = title[0].toUpper();
      into->addAction(title, menu, [&files = site.files, path = file.filePath()] { files.open(path); })
          ->setData(file.filePath());
    }
  };
  add_folder("tasks", menu->addMenu(QObject::tr("Exact &Tasks")));
  add_folder("fits", menu->addMenu(QObject::tr("&Fits and Families")));
  add_folder("systems", menu->addMenu(QObject::tr("&Equations")));
}

void add_help_menu(const MenuSite& site) {
  QMenu* menu = site.menus.addMenu(QObject::tr("&Help"));
  QWidget* window = site.menus.window();
  add_command(menu, {"manual", QObject::tr("&Manual"), QKeySequence::HelpContents},
              [window] { show_help(window); });
  add_command(menu, {"about", QObject::tr("&About Couplet")}, [window] {
    QMessageBox::about(
        window, QObject::tr("About Couplet"),
        QObject::tr("<h3>Couplet %1</h3><p>Every solution of a four-bar task or a polynomial system.</p>"
                    "<p>The window is built with Qt and QCustomPlot, and so comes under version 3 "
                    "of the GNU General Public License.</p>")
            .arg(QApplication::applicationVersion()));
  });
}

}  // namespace couplet::ui
