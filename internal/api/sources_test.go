package api

import (
	"bytes"
	"errors"
	"math"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/ethereum/go-ethereum/rlp"

	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/source"
)

// sourceThatReplies gives a source whose provider sends the bytes that it was given last.
func sourceThatReplies(f *testing.F) func(reply []byte) Source {
	var next atomic.Pointer[[]byte]
	server := httptest.NewServer(withInfo(func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set(ProviderHeader, "1")
		_, _ = w.Write(*next.Load())
	}))
	f.Cleanup(server.Close)
	client, err := NewClient(Config{URL: server.URL, Key: newKey()})
	if err != nil {
		f.Fatal(err)
	}
	f.Cleanup(client.Close)
	return func(reply []byte) Source {
		next.Store(&reply)
		return client.Source("name")
	}
}

func inRLP(message any) []byte {
	encoded, _ := rlp.EncodeToBytes(message)
	return encoded
}

// isSafe reports whether an owner could take the size for an int64, and print the problem.
func isSafe(info source.Info) bool {
	return info.Size <= math.MaxInt64 && !strings.ContainsAny(info.Problem, "\x1b\r\n")
}

func FuzzListing(f *testing.F) {
	for _, objects := range [][]source.Info{
		{{Name: "n"}, {Name: "o/", Kind: source.Unreadable, Problem: "\x1b[2J\n"}}, {{Name: "m"}}, {{Name: "o"}, {Name: "n"}},
		{{Name: "n/../x"}}, {{Name: "n//x", Kind: source.Cold}}, {{Name: "n", Size: math.MaxUint64}}, {},
	} {
		f.Add(inRLP(Listing{objects, true}))
	}
	f.Add([]byte{})
	replying := sourceThatReplies(f)
	f.Fuzz(func(t *testing.T, reply []byte) {
		after := "m"
		page, err := replying(reply).List(t.Context(), after, 0)
		if err != nil && !errors.Is(err, fault.ErrIntegrity) && !errors.Is(err, ErrRefused) || page.More && len(page.Objects) == 0 {
			t.Fatalf("got %+v and %v", page, err)
		}
		for _, info := range page.Objects {
			if isData := info.Kind == source.File || info.Kind == source.Cold; info.Name <= after || !isSafe(info) || isData && source.CheckName(info.Name) != nil {
				t.Fatalf("%+v is let through after %q", info, after)
			}
			after = info.Name
		}
	})
}

func FuzzReadReply(f *testing.F) {
	for _, infos := range [][]source.Info{{{Name: "other", Size: 3}, {Kind: source.Missing, Problem: "\x1b[2J"}}, {{}}, {{}, {}, {}}, {{}, {Size: math.MaxUint64}}} {
		f.Add(append([]byte("abc"), inRLP(infos)...))
	}
	f.Add([]byte("ab"))
	f.Add(make([]byte, 4+ReadRoom(2)))
	replying, ranges := sourceThatReplies(f), []ObjectRange{{Name: "a", Length: 3}, {Name: "b"}}
	f.Fuzz(func(t *testing.T, reply []byte) {
		buffer := make([]byte, 3+ReadRoom(len(ranges)))
		infos, err := replying(reply).Read(t.Context(), ranges, buffer)
		if errors.Is(err, fault.ErrIntegrity) {
			return
		} else if err != nil || len(infos) != len(ranges) || !bytes.HasPrefix(reply, buffer[:3]) {
			t.Fatalf("got %q, %+v and %v", buffer[:3], infos, err)
		}
		for i, info := range infos {
			if info.Name != ranges[i].Name || !isSafe(info) {
				t.Fatalf("%+v is let through", info)
			}
		}
	})
}
