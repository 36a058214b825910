package vault

import (
	"bytes"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/internal/catalog"
)

// disturbed is the same home, whose puts have the file overwritten during their first reads.
func (r *rig) disturbed(path string, reads int) *Vault {
	config := r.config
	config.Progress = func(int64, int64) {
		if reads--; reads >= 0 {
			check(r.t, os.WriteFile(path, bytes.Repeat([]byte{byte('a' + reads%26)}, 10+reads%2), 0o644))
		}
	}
	v := must(Open(config))
	r.t.Cleanup(v.Close)
	return v
}

func (r *rig) isTorn(path string) (torn bool) {
	check(r.t, r.List(r.t.Context(), path, 0, func(f File) error {
		torn = f.Torn && f.Target == ""
		return nil
	}))
	return torn
}

func TestAFileThatChangesIsReadAgainOrMarked(t *testing.T) {
	t.Parallel()
	r, ctx := newRig(t), t.Context()
	path := r.writeLocal("db", []byte("first"))
	must(r.disturbed(path, 1).Put(ctx, []string{path}, PutOptions{}))
	if r.expect("db", 0, []byte("aaaaaaaaaa")); r.isTorn("db") {
		t.Error("a file that came to rest is marked")
	}

	r.writeLocal("db", []byte("a second one"))
	result, err := r.disturbed(path, 1000).Put(ctx, []string{path}, PutOptions{})
	if wantError(t, err, ErrPartial, "1 path"); !result.Changed || result.Suspect {
		t.Errorf("the torn put gave %+v", result)
	}
	r.putText("other", "1")
	var said bytes.Buffer
	other, restored := r.clone(), t.TempDir()
	other.log = zerolog.New(zerolog.SyncWriter(&said))
	check(t, other.Cat(ctx, "db", 0, io.Discard))
	if !other.isTorn("db") || !strings.Contains(said.String(), "torn") {
		t.Errorf("another home sees no mark; cat said %q", said.String())
	}
	got, verified := must(other.Get(ctx, "db", restored, 0)), must(other.Verify(ctx, filepath.Join(restored, "db"), VerifyOptions{}))
	if !slices.Equal(got.Torn, []string{"db"}) || !slices.Equal(verified.Torn, got.Torn) {
		t.Errorf("get gave %+v, and verify %+v", got, verified)
	}
	// A note that had no room for the name holds the version all the same.
	c := other.catalog()
	c.notes.SetVerdict(2, catalog.Verdict{Losses: []catalog.Loss{catalog.MoreTorn}})
	if holds := must(tornHolds(c)); !slices.Equal(holds, []Hold{{Version: 1, Name: "db", Torn: true}}) {
		t.Errorf("the holds are %+v", holds)
	}
	other.expectPrune(Retention{Last: 1}, "dropped [2], held [1]")
	other.expectReductions(Reduction{Version: 2, Before: 1, Torn: true, Name: "db"})

	// The same bytes, read whole, are no longer torn.
	r.writeLocal("db", must(os.ReadFile(filepath.Join(restored, "db"))))
	if r.putPaths(path); r.isTorn("db") {
		t.Error("the mark outlasts a whole read")
	}
	other.expectPrune(Retention{Last: 1}, "dropped [1 3], held []")
}

func writeAt(t *testing.T, path string, offset int64, data []byte) {
	file := must(os.OpenFile(path, os.O_WRONLY|os.O_CREATE, 0o644))
	must(file.WriteAt(data, offset))
	check(t, file.Close())
}

// Reading a terabyte would outlast the test.
func TestASparseFileCostsItsData(t *testing.T) {
	t.Parallel()
	if runtime.GOOS == "windows" {
		t.Skip("holes are read there")
	}
	r, ctx, to := newRig(t), t.Context(), t.TempDir()
	path, restored := filepath.Join(r.source, "lastlog"), filepath.Join(to, "lastlog")
	places := []int64{0, 5<<30 + 7, 1<<40 - 3}
	for _, offset := range places {
		writeAt(t, path, offset, []byte("login"))
	}
	check(t, os.Truncate(path, 1<<40+1<<30))
	if result := r.putPaths(path); result.Bytes != 1<<40+1<<30 || result.Uploaded > 1<<20 {
		t.Errorf("the put gave %+v", result)
	}
	must(r.Get(ctx, "", to, 0))
	file := must(os.Open(restored))
	defer func() { _ = file.Close() }()
	for _, offset := range places[1:] {
		got := make([]byte, 7)
		if must(file.ReadAt(got, offset-1)); string(got) != "\x00login\x00" {
			t.Errorf("at %d lies %q", offset, got)
		}
	}
	must(r.Verify(ctx, restored, VerifyOptions{}))

	writeAt(t, path, 1<<39, []byte{1})
	_, err := r.Verify(ctx, path, VerifyOptions{})
	wantError(t, err, ErrIntegrity, "1 difference")
	expectCounts(t, "a byte in a hole", r.putPaths(path), "+0 ~1 -0")
	_, err = r.Verify(ctx, restored, VerifyOptions{})
	wantError(t, err, ErrIntegrity, "1 difference")
}

func TestHolesAreCutAsWrittenZerosAre(t *testing.T) {
	t.Parallel()
	r, data := newRig(t), make([]byte, 12<<20)
	sparse := filepath.Join(r.source, "sparse")
	for _, offset := range []int{100, 7<<20 + 1} {
		writeAt(t, sparse, int64(offset), data[offset:][:copy(data[offset:], randomBytes(byte(offset), 200_000))])
	}
	check(t, os.Truncate(sparse, int64(len(data))))
	r.putPaths(sparse)
	r.expect("sparse", 0, data)
	if r.putText("sparse", string(data)).Changed {
		t.Error("the same bytes, with no holes, were cut differently")
	}
}

func TestAFileWhoseSizeIsWrong(t *testing.T) {
	t.Parallel()
	want, err := os.ReadFile("/proc/version")
	if err != nil {
		t.Skip(err)
	}
	r := newRig(t)
	r.putPaths("/proc/version")
	r.expect("version", 0, want)
	if must(r.Verify(t.Context(), "/proc/version", VerifyOptions{})); r.putPaths("/proc/version").Changed {
		t.Error("the same content made a version")
	}
}
