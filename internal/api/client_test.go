package api

import (
	"bytes"
	"crypto/ecdsa"
	"encoding/json"
	"encoding/pem"
	"errors"
	"io"
	"log"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/ethereum/go-ethereum/rlp"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/packlist"
	"github.com/holdfast-audit/holdfast/storage"
)

var (
	testKey      = newKey()
	testProvider = common.Address{1}
	testLeaf     = storage.Leaf{Root: storage.Hash{1}, Tags: audit.Extent{Run: 1, Count: 2}}
)

func newKey() *ecdsa.PrivateKey {
	key, _ := crypto.ToECDSA(crypto.Keccak256([]byte("test")))
	return key
}

// withInfo answers Info honestly, and all else with reply.
func withInfo(reply http.HandlerFunc) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		if r.URL.Path == Prefix+"/info" {
			_ = json.NewEncoder(w).Encode(Info{Version: Version, Provider: testProvider, Time: time.Now().Unix()})
		} else {
			reply(w, r)
		}
	}
}

func newTestClient(t *testing.T, config Config) *Client {
	t.Helper()
	config.Key = testKey
	client, err := NewClient(config)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(client.Close)
	return client
}

func against(t *testing.T, patience time.Duration, reply http.HandlerFunc) Vault {
	t.Helper()
	server := httptest.NewServer(withInfo(reply))
	t.Cleanup(server.Close)
	return newTestClient(t, Config{URL: server.URL, Patience: patience}).Vault([32]byte{})
}

func TestHostileRepliesToARead(t *testing.T) {
	t.Parallel()
	for name, c := range map[string]struct {
		reply http.HandlerFunc
		want  error
	}{
		"huge": {func(w http.ResponseWriter, _ *http.Request) { w.Header().Set("Content-Length", "999999999999") }, fault.ErrIntegrity},
		"endless": {func(w http.ResponseWriter, _ *http.Request) {
			for err := error(nil); err == nil; {
				_, err = w.Write(make([]byte, 1<<16))
			}
		}, fault.ErrIntegrity},
		"endless refusal": {func(w http.ResponseWriter, _ *http.Request) {
			w.WriteHeader(http.StatusForbidden)
			for err := error(nil); err == nil; {
				_, err = w.Write(make([]byte, 1<<16))
			}
		}, ErrRefused},
		"silent": {func(_ http.ResponseWriter, r *http.Request) { <-r.Context().Done() }, ErrUnreachable},
		"trickle": {func(w http.ResponseWriter, r *http.Request) {
			for r.Context().Err() == nil {
				_, _ = w.Write([]byte{0})
				_ = http.NewResponseController(w).Flush()
				time.Sleep(10 * time.Millisecond)
			}
		}, ErrUnreachable},
		"cut off": {func(w http.ResponseWriter, _ *http.Request) {
			w.Header().Set("Content-Length", "100")
			_, _ = w.Write([]byte("short"))
		}, ErrUnreachable},
		"always busy": {func(w http.ResponseWriter, _ *http.Request) { w.WriteHeader(http.StatusTooManyRequests) }, ErrUnreachable},
		"redirect": {func(w http.ResponseWriter, r *http.Request) {
			if r.URL.Path != "/elsewhere" {
				http.Redirect(w, r, "/elsewhere", http.StatusTemporaryRedirect)
			}
		}, ErrRefused},
		"someone else's 404": {http.NotFound, ErrRefused},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			_, err := against(t, 300*time.Millisecond, c.reply).Read(t.Context(), testLeaf.Root, 0, make([]byte, 1<<20))
			if !errors.Is(err, c.want) || errors.Is(err, ErrNotFound) {
				t.Errorf("got %v, want %v", err, c.want)
			}
		})
	}
}

func TestLiesAreIntegrityFailures(t *testing.T) {
	ctx := t.Context()
	saying := func(message any) Vault {
		body, plain := message.([]byte)
		if !plain {
			body, _ = rlp.EncodeToBytes(message)
		}
		return against(t, 0, func(w http.ResponseWriter, _ *http.Request) { _, _ = w.Write(body) })
	}
	second := func(_ any, err error) error { return err }
	pair := []storage.Hash{{1}, {2}}
	interior := storage.Leaf{Root: storage.MerkleRoot(pair), Tags: testLeaf.Tags}
	command := anchor.Command{Expiry: time.Now()}
	strangers, _ := anchor.Domain{}.Sign(testKey, command)
	for name, err := range map[string]error{
		"another manifest":    second(saying(storage.Manifest{testLeaf}.Bytes()).Manifest(ctx, storage.Hash{9})),
		"no manifest":         second(saying([]byte("junk")).Manifest(ctx, storage.Hash{9})),
		"other hashes":        second(saying(pair).Hashes(ctx, testLeaf)),
		"the root as a hash":  second(saying([]storage.Hash{interior.Root}).Hashes(ctx, interior)),
		"too few answers":     second(saying([]bool{}).Holds(ctx, []storage.Leaf{testLeaf})),
		"a block beyond":      second(saying([]uint32{2}).Suspects(ctx, testLeaf)),
		"another's signature": second(saying(strangers).Countersign(ctx, command, nil, packlist.Flat(nil), packlist.Flat(nil))),
		"too few witnesses":   saying([]storage.Witness{}).Witnesses(ctx, storage.Hash{}, []uint64{0}, nil),
	} {
		if !errors.Is(err, fault.ErrIntegrity) {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestMessagesCannotDriveTheTerminal(t *testing.T) {
	_, err := against(t, 0, func(w http.ResponseWriter, _ *http.Request) {
		w.WriteHeader(http.StatusForbidden)
		_ = json.NewEncoder(w).Encode(Error{CodeQuota, "a\x1b[2J\nb\u202e" + strings.Repeat("x", 5000)})
	}).Tags(t.Context(), testLeaf)
	if !errors.Is(err, ErrQuota) || !strings.Contains(err.Error(), "a?[2J?b?x") || len(err.Error()) > 2*maxMessage {
		t.Errorf("got %q", err)
	}
}

func TestPassingFaultsAreRetriedWithFreshTokens(t *testing.T) {
	t.Parallel()
	var calls atomic.Int32
	tokens, pack := make(chan string, attempts), bytes.Repeat([]byte{7}, 3<<20)
	v := against(t, 0, func(w http.ResponseWriter, r *http.Request) {
		tokens <- r.Header.Get("Authorization")
		switch calls.Add(1) {
		case 1:
			panic(http.ErrAbortHandler)
		case 2:
			w.WriteHeader(http.StatusBadGateway)
		default:
			if body, _ := io.ReadAll(r.Body); !bytes.Equal(body, append([]byte("tags"), pack...)) {
				w.WriteHeader(http.StatusBadRequest)
			}
		}
	})
	if err := v.PutPack(t.Context(), testLeaf, pack, []byte("tags")); err != nil {
		t.Fatal(err)
	}
	if first, second := <-tokens, <-tokens; first == second {
		t.Error("a token was used twice")
	}
	if sent, received := v.client.Traffic(); sent < int64(len(pack)) || received == 0 {
		t.Errorf("counted %d bytes sent and %d received", sent, received)
	}
}

func TestWhoAnswersIsChecked(t *testing.T) {
	t.Parallel()
	honest := httptest.NewServer(withInfo(http.NotFound))
	defer honest.Close()
	website := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) { _, _ = w.Write([]byte("<html>")) }))
	defer website.Close()
	later := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		_ = json.NewEncoder(w).Encode(Info{Version: 2, Provider: testProvider})
	}))
	defer later.Close()
	secure := httptest.NewUnstartedServer(withInfo(http.NotFound))
	secure.Config.ErrorLog = log.New(io.Discard, "", 0)
	secure.StartTLS()
	defer secure.Close()
	authority := filepath.Join(t.TempDir(), "ca.pem")
	if err := os.WriteFile(authority, pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: secure.Certificate().Raw}), 0o600); err != nil {
		t.Fatal(err)
	}
	if _, err := newTestClient(t, Config{URL: secure.URL, CAFile: authority}).Info(t.Context()); err != nil {
		t.Errorf("with its authority: %v", err)
	}
	dead := httptest.NewServer(nil)
	dead.Close()
	for want, config := range map[string]Config{
		"the vault's provider is":  {URL: honest.URL, Provider: common.Address{2}},
		"not a Holdfast provider":  {URL: website.URL},
		"speaks version 2":         {URL: later.URL},
		"not trusted":              {URL: secure.URL},
		"does not speak TLS":       {URL: strings.Replace(honest.URL, "http", "https", 1)},
		"check that it is running": {URL: dead.URL},
	} {
		if _, err := newTestClient(t, config).Info(t.Context()); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("wanted %q, got %v", want, err)
		}
	}
}

func TestNormalizeURL(t *testing.T) {
	for typed, want := range map[string]string{
		//nolint:gocritic // the spaces are what is tested
		" 127.0.0.1:8700/ ": "http://127.0.0.1:8700", "LocalHost:1": "http://localhost:1", "[::1]:2": "http://[::1]:2",
		"store.example.org": "https://store.example.org", "HTTP://Example.org/base/": "http://example.org/base",
		"": "", "ftp://example.org": "", "http://": "", "http://user:secret@example.org": "", "example.org?x=1": "",
	} {
		if got, err := NormalizeURL(typed); got != want || (want == "") != errors.Is(err, fault.ErrUsage) {
			t.Errorf("%q gave %q, %v", typed, got, err)
		}
	}
}
