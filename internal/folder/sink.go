package folder

import "os"

// writebackSize is how much is written before the disk is asked to start on it.
const writebackSize = 8 << 20

// sink takes a file's content, in order. Neither of its endings syncs or closes the file.
type sink interface {
	write(data []byte) error
	// skip leaves a hole.
	skip(length int64) error
	// finish returns once the file has all that was written, and so its full length.
	finish() error
	// stop must come last, and once. It returns when nothing more will be written.
	stop()
}

func newSink(file *os.File, size int64) sink {
	if direct := newDirectSink(file, size); direct != nil {
		return direct
	}
	return &cachedSink{file: file}
}

// cachedSink writes through the page cache.
type cachedSink struct {
	file       *os.File
	offset     int64
	queued     int64 // bytes that the disk has been asked for
	endsInHole bool
}

func (s *cachedSink) write(data []byte) (err error) {
	if len(data) == 0 {
		return nil
	}
	s.endsInHole, err = writeSparse(s.file, data, s.offset)
	if s.offset += int64(len(data)); s.offset-s.queued >= writebackSize {
		startWriteback(s.file, s.queued, s.offset-s.queued)
		s.queued = s.offset
	}
	return err
}

func (s *cachedSink) skip(length int64) error {
	s.offset, s.endsInHole = s.offset+length, true
	return nil
}

func (s *cachedSink) finish() error {
	if s.endsInHole {
		return withoutPath(s.file.Truncate(s.offset))
	}
	return nil
}

func (*cachedSink) stop() {}
