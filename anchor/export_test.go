package anchor

// These let tests go around the client's own checks, so that the contract's are reached.

func (a Answer) Calldata() []byte { return holdfast.PackAnswer(a.binding()) }

func (t Terms) Calldata(owner, provider []byte) []byte {
	return holdfast.PackCreate(t.binding(), owner, provider)
}

func (d Domain) Digest(m Message) []byte { return d.digest(m) }

var Explain = explain
