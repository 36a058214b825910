package vault

import (
	"bytes"
	"context"
	"slices"
	"sync"
	"testing"
)

func TestAPruneSparesTheVersionThatTheHomeIsReading(t *testing.T) {
	t.Parallel()
	r, data := newRig(t), randomBytes(8, 1<<20)
	r.store("f", data)
	r.store("f", randomBytes(9, 1<<20))
	r.store("f", randomBytes(10, 1<<20))
	prune := func() []int { return must(r.Prune(context.Background(), Retention{Last: 1})).Dropped }
	reader, dir := must(Open(r.config)), t.TempDir()
	meanwhile := sync.OnceValue(prune)
	reader.progress = func(int64, int64) { meanwhile() }
	_, err := reader.Get(t.Context(), "", dir, 1)
	if check(t, err); !bytes.Equal(readTree(t, dir)["f"], data) {
		t.Error("the file did not come back")
	}
	if during, after := meanwhile(), prune(); !slices.Equal(during, []int{2}) || !slices.Equal(after, []int{1}) {
		t.Errorf("dropped %v during the read, and %v after it", during, after)
	}
}
