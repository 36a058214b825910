package folder

import "io"

// The file that marks a cache, and how it must begin: https://bford.info/cachedir/
const (
	cacheTag       = "CACHEDIR.TAG"
	cacheSignature = "Signature: 8a477f597d28d172789f06886806bc55"
)

// isCache takes a folder whose tag can't be read for none, so that in doubt it is stored.
func isCache(dir *handle, watchdog *watchdog) bool {
	tagged, _ := watched(watchdog, func() (bool, error) {
		if st, err := dir.stat(cacheTag); err != nil || st.Kind != File {
			return false, err
		}
		file, err := dir.openFile(cacheTag)
		if err != nil {
			return false, err
		}
		defer func() { _ = file.Close() }()
		start := make([]byte, len(cacheSignature))
		_, err = io.ReadFull(file, start)
		return string(start) == cacheSignature, err
	})
	return tagged
}
