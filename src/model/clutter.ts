// What file servers, operating systems and photo programs leave among the scans: bins, snapshots and caches.
// These hold thumbnails and scans that somebody threw away, which must not be attached, let alone published.

const CLUTTER_NAMES = [
  // Hidden on Unix: .Trashes, .snapshot (NetApp), .zfs, .@__thumb (QNAP), .dtrash (digiKam), ._ forks and more.
  /^\./,
  // Synology and QNAP.
  /^#(recycle|snapshot)$/i,
  /^@(eadir|tmp|sharebin|sharesnap|recycle(\.bin)?|recently-snapshot|transcode|__thumb|thumbnail)$/i,
  /@syno(resource|eastream)$/i,
  /^syno(photo|file)_thumb/i,
  // NetApp as Windows sees it, Samba's shadow copies, and Linux.
  /^(~snapsh(o)?t|@gmt-[\d.-]+|lost\+found)$/i,
  // Windows. A folder of pictures may well be called "Recycled".
  /^(\$recycle\.bin|system volume information|dfsrprivate|found\.\d{3}|(eh)?thumbs(_vista)?\.db|desktop\.ini|~\$.*)$/i,
  /^RECYCLE[RD]$/,
  // macOS and Photos.
  /^(__macosx|network trash folder|temporary items|thevolumesettingsfolder|icon\r)$/i,
  /\.(photoslibrary|photolibrary|aplibrary)$/i,
  // Lightroom, Bridge and Capture One.
  /\.(lrdata|lrlibrary|lrprev|lrcat(-\w+|\.lock|\.zip)?|bct?|cocatalog(db)?|cosessiondb|co[pfts])$/i,
  // digiKam, Picasa, Nikon, Canon, Paint Shop Pro and GoodSync.
  /^(digikam\d|thumbnails-digikam|recognition|similarity)\.db(-\w+)?$/i,
  /^(picasa\.ini|nksc_param|zbthumbnail\.info|pspbrwse\.jbf|_gsdata_)$/i,
];

/** Folders with common names, which are clutter only under a certain parent. */
const CLUTTER_PATHS = /(^|\/)captureone\/(cache|settings\d*)(\/|$)/i;

/** `path` has "/" between its folders. */
const isClutter = (path: string) =>
  CLUTTER_PATHS.test(path) || path.split("/").some((name) => CLUTTER_NAMES.some((pattern) => pattern.test(name)));

/** The paths that are no clutter. A Capture One session calls its bin "Trash", beside its database. */
export function withoutClutter(paths: readonly string[]): string[] {
  const sessions = paths.filter((path) => /\.cosessiondb$/i.test(path));
  const bins = sessions.map((path) => `${path.slice(0, path.lastIndexOf("/") + 1)}Trash/`);
  return paths.filter((path) => !isClutter(path) && !bins.some((bin) => `${path}/`.startsWith(bin)));
}
