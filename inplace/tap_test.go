package inplace

import (
	"bytes"
	"encoding/hex"
	"errors"
	"fmt"
	"io"
	"maps"
	"net/http"
	"net/http/httptest"
	"path"
	"slices"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/ethereum/go-ethereum/rlp"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/objectpack"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testvault"
	"github.com/holdfast-audit/holdfast/storage"
)

// exchange is one request on its way to the provider.
type exchange struct {
	*http.Request
	body  []byte
	front *testvault.Front
	// reply is nil until the request has been passed on or answered.
	reply *httptest.ResponseRecorder
}

// route names the request, such as "PUT objects" or "POST read".
func (x *exchange) route() string {
	parts := strings.Split(x.URL.Path, "/")
	if len(parts) > 4 {
		// Below /v1/vaults/ID, nouns and their arguments alternate.
		return x.Method + " " + parts[(len(parts)-1)/2*2]
	}
	return x.Method + " " + parts[len(parts)-1]
}

func (x *exchange) leaf() storage.Leaf {
	return must(storage.ParseLeaf(must(hex.DecodeString(path.Base(x.URL.Path)))))
}

// forward returns the provider's reply, which a hook may change in place.
func (x *exchange) forward() []byte {
	x.reply, x.Body = httptest.NewRecorder(), io.NopCloser(bytes.NewReader(x.body))
	x.front.Forward(x.reply, x.Request)
	return x.reply.Body.Bytes()
}

// answer replies in the provider's place.
func (x *exchange) answer(status int, body []byte) {
	x.reply = httptest.NewRecorder()
	x.reply.Header().Set(api.ProviderHeader, "1")
	x.reply.Code, x.reply.Body = status, bytes.NewBuffer(body)
}

func decode[T any](encoded []byte) (message T) {
	if err := rlp.DecodeBytes(encoded, &message); err != nil {
		panic(err)
	}
	return message
}

// rewrite changes the provider's reply, if that is a success.
func rewrite[T any](x *exchange, change func(*T)) {
	if encoded := x.forward(); x.reply.Code == http.StatusOK {
		message := decode[T](encoded)
		change(&message)
		x.answer(http.StatusOK, must(rlp.EncodeToBytes(message)))
	}
}

// reads reports where the bytes of an object begin in the reply, if the request asks for any.
func (x *exchange) reads(name string) (at int, does bool) {
	for _, wanted := range decode[api.ReadRequest](x.body).Ranges {
		if wanted.Name == name && wanted.Length > 0 {
			return at, true
		}
		at += int(wanted.Length)
	}
	return 0, false
}

// tap sees all that the provider is asked. It fails any test in which a tag id or a keystream serves two contents.
type tap struct {
	mu     sync.Mutex
	hooks  map[string]func(*exchange)
	read   map[string]bool
	ledger *ledger
}

func newTap(t testing.TB, front *testvault.Front) *tap {
	tp := &tap{hooks: map[string]func(*exchange){}, read: map[string]bool{}, ledger: newLedger()}
	front.Intercept(func(w http.ResponseWriter, r *http.Request) bool {
		body, err := io.ReadAll(r.Body)
		if err != nil {
			return true
		}
		x := &exchange{Request: r, body: body, front: front}
		if hook := tp.note(x); hook != nil {
			hook(x)
		}
		if x.reply == nil {
			x.forward()
		}
		maps.Copy(w.Header(), x.reply.Header())
		w.Header().Set("Content-Length", strconv.Itoa(x.reply.Body.Len()))
		w.WriteHeader(x.reply.Code)
		_, _ = x.reply.Body.WriteTo(w) // The client may have been interrupted.
		return true
	})
	t.Cleanup(func() {
		tp.mu.Lock()
		defer tp.mu.Unlock()
		check(t, tp.ledger.reuse)
	})
	return tp
}

// hook has each request of a route shown to a function first, or with nil no longer.
func (tp *tap) hook(route string, hook func(*exchange)) {
	tp.mu.Lock()
	defer tp.mu.Unlock()
	tp.hooks[route] = hook
}

// once is hook for the next request alone.
func (tp *tap) once(route string, hook func(*exchange)) {
	var fired atomic.Bool
	tp.hook(route, func(x *exchange) {
		if !fired.Swap(true) {
			hook(x)
		}
	})
}

// takeReads lists the objects of which the owner has asked for bytes since the last call.
func (tp *tap) takeReads() []string {
	tp.mu.Lock()
	defer tp.mu.Unlock()
	defer clear(tp.read)
	return slices.Sorted(maps.Keys(tp.read))
}

func (tp *tap) note(x *exchange) (hook func(*exchange)) {
	tp.mu.Lock()
	defer tp.mu.Unlock()
	switch x.route() {
	case "POST read":
		for _, wanted := range decode[api.ReadRequest](x.body).Ranges {
			if wanted.Length > 0 {
				tp.read[wanted.Name] = true
			}
		}
	case "PUT objects":
		sent := decode[api.ObjectPack](x.body)
		tp.ledger.note(x.leaf(), sent.Map, sent.Hashes)
	case "PUT packs":
		leaf := x.leaf()
		tp.ledger.note(leaf, nil, storage.HashBlocks(x.body[len(x.body)-int(leaf.Tags.Count)*block:], block))
	case "POST repack":
		tp.ledger.noteRepack(decode[api.Repacking](x.body))
	case "POST renumber":
		for _, change := range decode[[]api.Renumbering](x.body) {
			tp.ledger.note(change.Leaf(), nil, tp.ledger.packs[change.Old.Root].Hashes)
		}
	}
	return tp.hooks[x.route()]
}

// ledger remembers the block that each tag id, and each place in a keystream, has stood for.
type ledger struct {
	packs map[storage.Hash]api.ObjectPack
	used  map[any]storage.Hash
	reuse error
}

type keystream struct {
	nonce objectpack.Nonce
	block uint64
}

func newLedger() *ledger {
	return &ledger{packs: map[storage.Hash]api.ObjectPack{}, used: map[any]storage.Hash{}}
}

func (l *ledger) use(what any, hash storage.Hash) {
	if before, seen := l.used[what]; seen && before != hash && l.reuse == nil {
		l.reuse = fmt.Errorf("the %T %v has served two different blocks", what, what)
	}
	l.used[what] = hash
}

func (l *ledger) note(leaf storage.Leaf, pieces objectpack.Map, hashes []storage.Hash) {
	if pieces != nil || l.packs[leaf.Root].Hashes == nil {
		l.packs[leaf.Root] = api.ObjectPack{Map: pieces, Hashes: hashes}
	}
	for i, hash := range hashes {
		l.use(leaf.Tags.ID(uint32(i)), hash)
	}
	for start, piece := range pieces.Starts() {
		for i := range int(piece.Count) {
			l.use(keystream{piece.Nonce, piece.First + uint64(i)}, hashes[start+i])
		}
	}
}

func (l *ledger) noteRepack(asked api.Repacking) {
	old, next, i := l.packs[asked.Old.Root], api.ObjectPack{}, uint32(0)
	for start, piece := range old.Map.Starts() {
		if slices.Contains(asked.Keep, i) {
			next.Map, next.Hashes = append(next.Map, piece), append(next.Hashes, old.Hashes[start:][:piece.Count]...)
		}
		i++
	}
	if storage.MerkleRoot(next.Hashes) == asked.New.Root {
		l.note(asked.New, next.Map, next.Hashes)
	}
}

func TestTheLedgerCatchesReuse(t *testing.T) {
	leaf := func(first uint32) storage.Leaf {
		return storage.Leaf{Tags: audit.Extent{Run: 7, First: first, Count: 1}}
	}
	under := func(nonce byte) objectpack.Map { return objectpack.Map{{Nonce: objectpack.Nonce{nonce}, Count: 1}} }
	after := func(first uint32, nonce, hash byte) error {
		l := newLedger()
		l.note(leaf(0), under(0), []storage.Hash{{0}})
		l.note(leaf(first), under(nonce), []storage.Hash{{hash}})
		return l.reuse
	}
	check(t, errors.Join(after(0, 0, 0), after(1, 0, 0), after(1, 1, 1)))
	wantError(t, after(0, 1, 1), nil, "audit.ID")
	wantError(t, after(1, 0, 1), nil, "keystream")
}
