// A copy is the file ID.NAME.couplet. Its window holds ID.lock, which goes stale when the process dies.
#include "ui/document/autosave.h"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>
#include <utility>

#include "io/files.h"

namespace couplet::ui {

Autosave::Autosave(std::function<Copy()> take_copy)
    : take_copy_(std::move(take_copy)),
      id_(QUuid::createUuid().toString(QUuid::Id128)),
      lock_(folder() + '/' + id_ + ".lock") {
  delay_.setSingleShot(true);
  delay_.setInterval(2000);
  connect(&delay_, &QTimer::timeout, this, &Autosave::write_now);
}

Autosave::~Autosave() { drop(); }

void Autosave::schedule() {
  if (!delay_.isActive()) delay_.start();
}

bool Autosave::write_now() {
  try {
    QDir().mkpath(folder());
    if (!lock_.isLocked()) lock_.tryLock();
    const Copy copy = take_copy_();
    const QString path = folder() + '/' + id_ + '.' + copy.name.left(50) + ".couplet";
    write_file(QFileInfo(path).filesystemFilePath(), copy.bytes);
    if (!written_path_.isEmpty() && written_path_ != path) QFile::remove(written_path_);
    written_path_ = path;
    return true;
  } catch (const std::exception& error) {
    emit failed(QString::fromUtf8(error.what()));
    return false;
  }
}

void Autosave::drop() {
  delay_.stop();
  if (!written_path_.isEmpty()) QFile::remove(std::exchange(written_path_, {}));
  lock_.unlock();
}

QString Autosave::folder() {
  return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/autosave";
}

std::optional<Orphan> Autosave::find_orphan() {
  for (const QFileInfo& file : QDir(folder()).entryInfoList({"*.couplet"}, QDir::Files, QDir::Time)) {
    auto claim = std::make_unique<QLockFile>(folder() + '/' + file.baseName() + ".lock");
    claim->setStaleLockTime(0);  // Age alone proves nothing: a window may stay open for weeks.
    if (!claim->tryLock()) continue;
    return Orphan{file.filePath(), file.completeBaseName().section('.', 1), file.lastModified(),
                  std::move(claim)};
  }
  return std::nullopt;
}

}  // namespace couplet::ui
