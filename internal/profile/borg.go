package profile

import (
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/binary"
	"errors"
	"fmt"
	"hash/crc32"
	"regexp"
	"slices"
	"strconv"

	"github.com/holdfast-audit/holdfast/internal/source"
)

const (
	borgConfigStart = "[repository]"
	segmentMagic    = "BORG_SEG"
	// segmentsPerFolder is borg's default.
	segmentsPerFolder = 1000
	// An entry of a segment begins with a CRC-32 of its rest, its whole size, and its tag.
	entryHeader = 4 + 4 + 1
	// commitEntry ends the last segment of a transaction.
	commitEntry = "\x40\xf4\x3c\x25\x09\x00\x00\x00\x02"
)

var (
	borgSegment = regexp.MustCompile(`^data/\d+/(\d{1,18})$`)
	// borgIndex matches the files that each transaction writes anew, under its number. borg can rebuild them.
	borgIndex     = regexp.MustCompile(`^(?:index|hints|integrity)\.(\d{1,18})$`)
	borgTemporary = regexp.MustCompile(`^(lock\.|(nonce|transactions|config\.old)$|(index|hints|integrity)\.)|\.tmp$`)
)

// borg 1 keeps a log of numbered segments. It writes each under its final name, and removes those of a
// transaction that it never committed.
type borg struct {
	segments []segment
	// committed is the highest number of a segment that is known to end a transaction.
	committed int64
	hidden    bool
}

type segment struct {
	name   string
	number int64
	size   uint64
}

func numberIn(form *regexp.Regexp, name string) (int64, bool) {
	match := form.FindStringSubmatch(name)
	if match == nil {
		return 0, false
	}
	number, err := strconv.ParseInt(match[1], 10, 64)
	return number, err == nil
}

func (*borg) Churns(name string) bool {
	return borgTemporary.MatchString(name) || copyInProgress.MatchString(name)
}

func (b *borg) See(info source.Info) {
	b.hidden = b.hidden || mayHideData(info)
	if number, is := numberIn(borgSegment, info.Name); is {
		b.segments = append(b.segments, segment{info.Name, number, info.Size})
	} else if number, is := numberIn(borgIndex, info.Name); is {
		b.committed = max(b.committed, number)
	}
}

// Prepare looks for a commit beyond the index, since a copy of a repository may have an old index or none.
func (b *borg) Prepare(ctx context.Context, read Read, _ bool) ([]Flaw, error) {
	slices.SortFunc(b.segments, func(x, y segment) int { return cmp.Compare(y.number, x.number) })
	if b.committed >= 0 && !b.hidden && (len(b.segments) == 0 || b.segments[0].number < b.committed) {
		return b.lookForCommit(ctx, read)
	}
	for _, s := range b.segments {
		if s.number <= b.committed {
			break
		} else if s.size < uint64(len(segmentMagic)+len(commitEntry)) {
			continue
		}
		end := make([]byte, len(commitEntry))
		info, err := read(ctx, s.name, end, s.size-uint64(len(end)))
		if err != nil {
			return nil, err
		}
		// One that can't be read must not wait in silence, so it is left for the scan to report.
		if info.Kind == source.File && string(end) == commitEntry || info.Kind != source.File && info.Kind != source.Missing {
			b.committed = s.number
		}
	}
	return nil, nil
}

// lookForCommit reads the segment that the index is named after, since it may have been written during the listing.
func (b *borg) lookForCommit(ctx context.Context, read Read) ([]Flaw, error) {
	name := fmt.Sprintf("data/%d/%d", b.committed/segmentsPerFolder, b.committed)
	if info, err := read(ctx, name, nil, 0); err != nil || info.Kind != source.Missing {
		return nil, err
	}
	return []Flaw{{Name: name, Missing: true, Detail: "the repository's index is that of this segment"}}, nil
}

func (b *borg) Unfinished(name string) bool {
	number, is := numberIn(borgSegment, name)
	return is && number > b.committed
}

func (*borg) Checker(name string) Checker {
	if !borgSegment.MatchString(name) {
		return nil
	}
	return &segmentChecker{}
}

// segmentChecker checks the CRC-32 of each entry of a segment.
type segmentChecker struct {
	// header is what has come of the magic, or of the next entry's header.
	header    []byte
	pastMagic bool
	// left counts the present entry's bytes that are yet to come.
	left, crc, want uint32
	entries         int
	failure         error
}

func (c *segmentChecker) Write(p []byte) (int, error) {
	for rest := p; len(rest) > 0 && c.failure == nil; {
		if c.left == 0 {
			rest = c.readHeader(rest)
			continue
		}
		n := min(uint64(len(rest)), uint64(c.left))
		c.crc, c.left, rest = crc32.Update(c.crc, crc32.IEEETable, rest[:n]), c.left-uint32(n), rest[n:]
		c.endEntry()
	}
	return len(p), nil
}

func (c *segmentChecker) readHeader(data []byte) (rest []byte) {
	size := entryHeader
	if !c.pastMagic {
		size = len(segmentMagic)
	}
	n := min(len(data), size-len(c.header))
	if c.header = append(c.header, data[:n]...); len(c.header) < size {
		return nil
	}
	header := c.header
	if c.header = header[:0]; !c.pastMagic {
		if c.pastMagic = true; string(header) != segmentMagic {
			c.failure = errors.New("it does not begin as a borg segment does")
		}
		return data[n:]
	}
	c.entries++
	if length := binary.LittleEndian.Uint32(header[4:]); length < entryHeader {
		c.failure = fmt.Errorf("entry %d of the segment has an impossible size", c.entries)
	} else {
		c.want, c.crc, c.left = binary.LittleEndian.Uint32(header), crc32.ChecksumIEEE(header[4:]), length-entryHeader
		c.endEntry()
	}
	return data[n:]
}

func (c *segmentChecker) endEntry() {
	if c.left == 0 && c.crc != c.want {
		c.failure = fmt.Errorf("entry %d of the segment fails borg's own checksum", c.entries)
	}
}

func (c *segmentChecker) Check([sha256.Size]byte) error {
	if c.failure == nil && (!c.pastMagic || c.left > 0 || len(c.header) > 0) {
		return errors.New("the segment is cut short")
	}
	return c.failure
}
