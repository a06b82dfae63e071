// Starts the window's tests: no display, and settings and autosaves in a folder of their own.
#include <gtest/gtest.h>

#include <QApplication>
#include <QTemporaryDir>
#include <cstdio>

int main(int argc, char** argv) {
  const QTemporaryDir home;
  if (qEnvironmentVariableIsEmpty("COUPLET_TEST_ON_DISPLAY")) qputenv("QT_QPA_PLATFORM", "offscreen");
  for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"}) {
    qputenv(variable, home.path().toUtf8());
  }
  qInstallMessageHandler([](QtMsgType /*type*/, const QMessageLogContext& /*context*/, const QString& text) {
    // The offscreen platform says this of every window.
    if (!text.startsWith("This plugin does not support")) std::fprintf(stderr, "%s\n", qPrintable(text));
  });
  testing::InitGoogleTest(&argc, argv);
  const QApplication application(argc, argv);
  QApplication::setOrganizationName("Couplet");
  QApplication::setApplicationName("Couplet");
  return RUN_ALL_TESTS();
}
