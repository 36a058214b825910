package folder

import "os"

const (
	// flushEvery is how much of a large file is written between two flushes.
	flushEvery = 64 << 20
	// flushedTail is the end of a file that is flushed. Flushes slow the writes, and earlier ones don't shorten the last.
	flushedTail = 1 << 30
)

// flusher syncs a large file while it is still being written. A disk that has a cache of its own
// then empties it meanwhile, and not while the restore waits at its end.
type flusher struct {
	from    int64      // where the file ended when the last flush began
	running chan error // nil if none has begun
}

// advance starts a flush if one is due and none is under way. It returns the last one's error.
func (f *flusher) advance(file *os.File, written, size int64) error {
	if size-written > flushedTail || written-f.from < flushEvery || f.running != nil && len(f.running) == 0 {
		return nil
	}
	if err := f.wait(); err != nil {
		return err
	}
	running := make(chan error, 1)
	f.from, f.running = written, running
	go func() { running <- withoutPath(file.Sync()) }()
	return nil
}

func (f *flusher) wait() error {
	if f.running == nil {
		return nil
	}
	err := <-f.running
	f.running = nil
	return err
}
