package profile

import (
	"context"
	"encoding/binary"
	"errors"
	"hash/crc32"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/holdfast-audit/holdfast/internal/source"
)

func entry(tag byte, body string) string {
	rest := append(append(binary.LittleEndian.AppendUint32(nil, uint32(entryHeader+len(body))), tag), body...)
	return string(append(binary.LittleEndian.AppendUint32(nil, crc32.ChecksumIEEE(rest)), rest...))
}

var (
	borgKey          = strings.Repeat("k", 32)
	openSegment      = segmentMagic + entry(0, borgKey+"a chunk") + entry(1, borgKey)
	committedSegment = openSegment + entry(2, "")
)

func segmentVerdict(content string, part int) error {
	return verdict(&borg{}, "data/0/1", content, part)
}

// isSegment is the checker's reference, which has the whole file at once.
func isSegment(content string) bool {
	rest, ok := strings.CutPrefix(content, segmentMagic)
	for ok && rest != "" {
		if len(rest) < entryHeader {
			return false
		}
		size := uint64(binary.LittleEndian.Uint32([]byte(rest[4:8])))
		if ok = size >= entryHeader && size <= uint64(len(rest)) && rest[:size] == entry(rest[8], rest[entryHeader:size]); ok {
			rest = rest[size:]
		}
	}
	return ok
}

func TestEveryFlippedBitAndEveryCutEntryOfASegmentIsFound(t *testing.T) {
	for part := range len(committedSegment) {
		if err := segmentVerdict(committedSegment, 1+part); err != nil {
			t.Fatalf("in parts of %d bytes: %v", 1+part, err)
		}
	}
	for bit := range 8 * len(committedSegment) {
		flipped := []byte(committedSegment)
		if flipped[bit/8] ^= 1 << (bit % 8); !isDamage(segmentVerdict(string(flipped), 7)) {
			t.Errorf("bit %d is not checked", bit)
		}
	}
	ends := []int{len(segmentMagic), len(openSegment) - len(entry(1, borgKey)), len(openSegment)}
	for size := range len(committedSegment) {
		if err := segmentVerdict(committedSegment[:size], 7); (err == nil) != slices.Contains(ends, size) {
			t.Errorf("the first %d bytes gave %v", size, err)
		}
	}
	if (&borg{}).Checker("config") != nil {
		t.Error("the config is taken for a segment")
	}
}

func TestOnlySegmentsBeyondTheLastCommitAreUnfinished(t *testing.T) {
	for want, repository := range map[string]objects{
		"":                    {"index.2": "", "data/0/1": openSegment, "data/0/2": "damaged"},
		"data/0/3":            {"index.2": "", "data/0/2": committedSegment, "data/0/3": openSegment},
		"data/0/11 data/1/12": {"hints.2": "", "data/0/9": openSegment, "data/0/10": committedSegment, "data/0/11": openSegment, "data/1/12": ""},
		"data/0/0":            {"config": "", "data/0/0": openSegment},
	} {
		p, _ := repository.prepare(t, Borg)
		got := slices.DeleteFunc(slices.Sorted(maps.Keys(repository)), func(name string) bool { return !p.Unfinished(name) })
		if strings.Join(got, " ") != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}

	repository := objects{"data/0/1": openSegment}
	if _, err := repository.seenBy(t, Borg).Prepare(t.Context(), failing(source.ErrAway), true); !errors.Is(err, source.ErrAway) {
		t.Errorf("an outage gave %v", err)
	}
	p := repository.seenBy(t, Borg)
	_, err := p.Prepare(t.Context(), func(context.Context, string, []byte, uint64) (source.Info, error) {
		return source.Info{Kind: source.Unreadable}, nil
	}, true)
	if err != nil || p.Unfinished("data/0/1") {
		t.Errorf("a segment that can't be read is passed over in silence: %v", err)
	}
}

func FuzzSegment(f *testing.F) {
	for _, content := range []string{committedSegment, openSegment[:20], segmentMagic, segmentMagic + "\x00\x00\x00\x00\xff\xff\xff\xff\x00", ""} {
		f.Add(content, uint8(4))
	}
	f.Fuzz(func(t *testing.T, content string, part uint8) {
		if err := segmentVerdict(content, 1+int(part)); (err == nil) != isSegment(content) {
			t.Errorf("the checker says %v, and its reference the opposite", err)
		}
	})
}
