package faults

import (
	"bytes"
	"encoding/json"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"time"

	"github.com/ethereum/go-ethereum/crypto"
	"github.com/ethereum/go-ethereum/rlp"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/keyfile"
	"github.com/holdfast-audit/holdfast/storage"
)

// routes is a provider that is honest but for the given routes. "*" is every other route but info.
type routes map[string]handler

func (r routes) handle(w http.ResponseWriter, x *exchange) {
	switch route := x.route(); {
	case r[route] != nil:
		r[route](w, x)
	case r["*"] != nil && route != "GET info":
		r["*"](w, x)
	default:
		honest(w, x)
	}
}

func answer(body []byte) handler {
	return func(w http.ResponseWriter, _ *exchange) { reply{status: http.StatusOK, body: body}.send(w) }
}

func refuse(code api.Code) handler {
	refusal := api.Errorf(code, "so it says \x1b[2J")
	body, _ := json.Marshal(refusal) // It has only strings.
	return func(w http.ResponseWriter, _ *exchange) { reply{status: refusal.Status(), body: body}.send(w) }
}

// alter changes the real provider's answer, if that is a success.
func alter(change func(body []byte) []byte) handler {
	return func(w http.ResponseWriter, x *exchange) {
		genuine := x.forward()
		if genuine.status == http.StatusOK && len(genuine.body) > 0 {
			genuine.body = change(genuine.body)
		}
		genuine.send(w)
	}
}

var (
	flipLastBit = alter(func(body []byte) []byte {
		body[len(body)-1] ^= 1
		return body
	})
	cutInHalf = alter(func(body []byte) []byte { return body[:len(body)/2] })
	// garble leaves no blob intact, and nothing for parity to work with.
	garble = alter(func(body []byte) []byte {
		for i := len(body) - 1; i >= 0; i -= 16 {
			body[i] ^= 1
		}
		return body
	})
)

func stall(_ http.ResponseWriter, x *exchange) { <-x.Context().Done() }

func trickle(w http.ResponseWriter, x *exchange) {
	for x.Context().Err() == nil {
		_, _ = w.Write([]byte{' '}) // A failure ends the context.
		_ = http.NewResponseController(w).Flush()
		time.Sleep(100 * time.Millisecond)
	}
}

// floodBytes is far more than mostMemory, so only a client that stops reading stays within that.
const floodBytes = 2 << 30

// flood sends a reply with no end in sight, and announces its length or not.
func flood(status int, announce bool) handler {
	piece := bytes.Repeat([]byte{' '}, 64<<10)
	return func(w http.ResponseWriter, _ *exchange) {
		if announce {
			w.Header().Set("Content-Length", strconv.Itoa(floodBytes-1))
		}
		w.WriteHeader(status)
		for range floodBytes / len(piece) {
			if _, err := w.Write(piece); err != nil {
				return
			}
		}
	}
}

// servePacks answers each read from a pack of an earlier state, if it asks for one that came later.
func (o *owner) servePacks(earlier storage.Manifest) handler {
	packs := map[string][]byte{}
	var substitute []byte
	for _, leaf := range earlier {
		data, err := os.ReadFile(o.stored(packFile(leaf)))
		check(o.t, err)
		if packs[leaf.Root.String()] = data; leaf.ID[len(leaf.ID)-1] == 1 {
			substitute = data
		}
	}
	return func(w http.ResponseWriter, x *exchange) {
		if packs[x.lastSegment()] != nil {
			honest(w, x)
			return
		}
		alter(func(body []byte) []byte { return slices.Repeat(substitute, 1+len(body)/len(substitute))[:len(body)] })(w, x)
	}
}

// proposed returns the command in a request for a countersignature, and the owner's signature.
func (o *owner) proposed(x *exchange) (anchor.Command, []byte) {
	var proposal api.Proposal
	if err := rlp.DecodeBytes(x.body, &proposal); err != nil {
		panic(err)
	}
	return proposal.Command(o.id), proposal.Signature
}

// countersign signs with the provider's own key, unchecked, whatever change makes of the command.
func (o *owner) countersign(change func(*anchor.Command)) handler {
	secret, err := keyfile.Load(filepath.Join(o.site.provider.party.Home, "account.key"), keyfile.Account, "")
	check(o.t, err)
	key, err := crypto.ToECDSA(secret[:])
	check(o.t, err)
	return func(w http.ResponseWriter, x *exchange) {
		command, _ := o.proposed(x)
		change(&command)
		signature, err := o.chain.Domain().Sign(key, command)
		if err != nil {
			panic(err)
		}
		answer(signature)(w, x)
	}
}
