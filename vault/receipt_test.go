package vault

import (
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"testing"
	"time"
)

func TestReceiptProvesExactlyTheseBytes(t *testing.T) {
	t.Parallel()
	r, data, ctx := newRig(t, func(o *Options) { o.Order = 3 }), randomBytes(1, 1<<20), t.Context()
	r.writeLocal("d/secret-neighbour", []byte("private"))
	r.store("d/f", data)
	r.store("d/f", []byte("later"))
	encoded := must(json.Marshal(must(r.Receipt(ctx, "d/f", 1))))
	if bytes.Contains(encoded, []byte("neighbour")) || len(encoded) > 2000 {
		t.Errorf("the receipt is %s", encoded)
	}
	stranger := r.provider.node.Client(t, nil)
	r.provider.stop()
	check(t, must(ParseReceipt(encoded)).Check(ctx, stranger, bytes.NewReader(data)))

	flipped := slices.Clone(data)
	flipped[999_999] ^= 1
	for _, other := range [][]byte{flipped, data[1:], append(slices.Clone(data), 0), []byte("later")} {
		wantError(t, must(ParseReceipt(encoded)).Check(ctx, stranger, bytes.NewReader(other)), ErrIntegrity, "")
	}
	for name, forge := range map[string]func(*Receipt){
		"time": func(r *Receipt) { r.Time = r.Time.Add(-time.Hour) }, "path": func(r *Receipt) { r.Path = "d/g" },
		"seq": func(r *Receipt) { r.Seq = 2 }, "absent seq": func(r *Receipt) { r.Seq = 9 }, "version": func(r *Receipt) { r.Version++ },
		"vault": func(r *Receipt) { r.Vault[0]++ }, "tx": func(r *Receipt) { r.Tx[0]++ }, "salt": func(r *Receipt) { r.Salt[0]++ },
		"steps": func(r *Receipt) { r.Steps = r.Steps[1:] }, "shape": func(r *Receipt) { r.Shape[1]++ },
	} {
		t.Run(name, func(t *testing.T) {
			forged := must(ParseReceipt(encoded))
			forge(&forged)
			wantError(t, forged.Check(ctx, stranger, bytes.NewReader(data)), ErrIntegrity, "")
		})
	}
}

func TestWeightedAndOftenVerifiedFilesGetShortPaths(t *testing.T) {
	t.Parallel()
	r, ctx := newRig(t), t.Context()
	for i := range 300 {
		r.writeLocal(fmt.Sprint("d/", i), fmt.Append(nil, i))
	}
	r.store("d/0", []byte("0"))
	steps := func(path, content string) int {
		receipt := must(r.Receipt(ctx, path, 0))
		check(t, receipt.Check(ctx, r.Chain(), bytes.NewReader([]byte(content))))
		return len(receipt.Steps)
	}
	must(r.SetWeights(ctx, map[string]uint64{"d/7": 100, "d/8": 1, "d/9": 1}))
	if heavy, light := steps("d/7", "7"), steps("d/8", "8"); heavy != 2 || light != 3 {
		t.Errorf("the paths have %d and %d steps", heavy, light)
	}
	long := 0
	for range oftenVerified {
		long = steps("d/100", "100")
	}
	check(t, os.Remove(filepath.Join(r.source, "d/9")))
	r.store("d/7", []byte("changed"))
	if steps("d/7", "changed") != 2 || steps("d/100", "100") >= long {
		t.Error("a changed or often verified file has no short path")
	}
	must(r.Prune(ctx, Retention{Last: 1}))
	var paths []string
	for _, weight := range must(r.clone().Weights(ctx)) {
		paths = append(paths, weight.Path)
	}
	if !slices.Equal(paths, []string{"d/100", "d/7", "d/8"}) {
		t.Errorf("the weighted files are %v", paths)
	}
}

func TestVerifyListsDifferencesAndFetchesNoContent(t *testing.T) {
	t.Parallel()
	r, big := newRig(t), randomBytes(2, 2<<20)
	for _, name := range []string{"etc/gone/x", "etc/mode", "etc/skipped.log", "etc/same"} {
		r.writeLocal(name, []byte(name))
	}
	r.store("etc/big", big)
	dir, checker := filepath.Join(r.source, "etc"), r.clone()
	must(checker.Verify(t.Context(), dir, VerifyOptions{}))

	modified := must(os.Stat(filepath.Join(dir, "big"))).ModTime()
	flipBit(t, filepath.Join(dir, "big"), 1<<20)
	check(t, os.Chtimes(filepath.Join(dir, "big"), modified, modified))
	check(t, os.RemoveAll(filepath.Join(dir, "gone")))
	check(t, os.Remove(filepath.Join(dir, "skipped.log")))
	check(t, os.Chmod(filepath.Join(dir, "mode"), 0o600))
	r.writeLocal("etc/new", nil)
	verified, err := checker.Verify(t.Context(), dir, VerifyOptions{PutOptions: PutOptions{Exclude: []string{"*.log"}}})
	want := []Difference{
		{"etc/big", "changed", "content"}, {"etc/gone", "missing", ""}, {"etc/gone/x", "missing", ""},
		{"etc/mode", "changed", "mode"}, {"etc/new", "extra", ""},
	}
	if wantError(t, err, ErrIntegrity, "5 differences"); !slices.Equal(verified.Differences, want) {
		t.Errorf("the differences are %v", verified.Differences)
	}
	if _, received := checker.Traffic(); received > 200_000 {
		t.Errorf("verifying fetched %d bytes", received)
	}
}
