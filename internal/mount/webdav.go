package mount

import (
	"context"
	"crypto/sha256"
	"crypto/subtle"
	"errors"
	"io"
	"io/fs"
	"log"
	"net"
	"net/http"
	"path"
	"strings"
	"time"

	"github.com/holdfast-audit/holdfast/vault"
)

const (
	methods = "OPTIONS, PROPFIND, GET, HEAD"
	// policy keeps a stored page from running, with the reader's password, in a browser.
	policy = "default-src 'none'; frame-ancestors 'none'; sandbox allow-downloads"
	// sendStep is how much of a file is read and sent at a time.
	sendStep = 256 << 10
)

// ServeWebDAV serves the tree, to whoever gives the password under any user name, until ctx ends.
func ServeWebDAV(ctx context.Context, tree *Tree, listener net.Listener, password string) error {
	server := &http.Server{
		Handler:           newWebDAV(tree, password),
		BaseContext:       func(net.Listener) context.Context { return ctx },
		ReadHeaderTimeout: 30 * time.Second, IdleTimeout: 2 * time.Minute,
		ErrorLog: log.New(io.Discard, "", 0),
	}
	defer context.AfterFunc(ctx, func() { _ = server.Close() })()
	if err := server.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
		return err
	}
	return nil
}

// webDAV is a read-only server of class 1, which clients mount read-only.
type webDAV struct {
	tree     *Tree
	password [sha256.Size]byte
	looks    *looks
}

func newWebDAV(tree *Tree, password string) *webDAV {
	return &webDAV{tree, sha256.Sum256([]byte(password)), newLooks()}
}

func (d *webDAV) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	header := w.Header()
	header.Set("Content-Security-Policy", policy)
	header.Set("X-Content-Type-Options", "nosniff")
	header.Set("Cache-Control", "private, no-cache")
	_, password, given := r.BasicAuth()
	if hash := sha256.Sum256([]byte(password)); !given || subtle.ConstantTimeCompare(hash[:], d.password[:]) != 1 {
		header.Set("WWW-Authenticate", `Basic realm="Holdfast", charset="UTF-8"`)
		http.Error(w, "the password is missing or wrong", http.StatusUnauthorized)
		return
	}
	switch r.Method {
	case http.MethodOptions:
		header.Set("Allow", methods)
		header.Set("DAV", "1")
	case "PROPFIND", http.MethodGet, http.MethodHead:
		if err := d.serve(w, r); err != nil {
			refuse(w, err)
		}
	default:
		header.Set("Allow", methods)
		http.Error(w, "the vault is served read-only", http.StatusMethodNotAllowed)
	}
}

func refuse(w http.ResponseWriter, err error) {
	switch {
	case errors.Is(err, fs.ErrNotExist):
		http.Error(w, "there is no such name", http.StatusNotFound)
	case errors.Is(err, errReplaced):
		http.Error(w, err.Error(), http.StatusPreconditionFailed)
	case errors.Is(err, vault.ErrIntegrity):
		http.Error(w, "the stored data did not verify; the server's log says why", http.StatusInternalServerError)
	default:
		http.Error(w, "it can't be read now; the server's log says why", http.StatusServiceUnavailable)
	}
}

// serve fails only before it has sent anything.
func (d *webDAV) serve(w http.ResponseWriter, r *http.Request) error {
	name := strings.TrimPrefix(path.Clean("/"+r.URL.Path), "/")
	found, err := d.find(r.Context(), name)
	if err != nil {
		return err
	}
	if err := d.looks.note(r, d.tree, found); err != nil {
		return err
	}
	switch {
	case r.Method == "PROPFIND":
		return d.describe(w, r, name, found)
	case found.Type == typeFolder:
		return d.showFolder(w, r, name, found)
	}
	return d.send(w, r, found)
}

// send breaks the connection at a byte that it can't read, so that no client takes the beginning for the whole.
func (d *webDAV) send(w http.ResponseWriter, r *http.Request, file resource) error {
	var content io.ReaderAt = strings.NewReader(file.Target)
	if file.Type == typeFile {
		opened, err := d.tree.open(r.Context(), file.at)
		if err != nil {
			return err
		}
		defer opened.Close()
		content = &requestedFile{ctx: r.Context(), file: opened}
	}
	w.Header().Set("Content-Type", contentType)
	w.Header().Set("Content-Disposition", "attachment")
	w.Header().Set("ETag", file.etag())
	if strings.Contains(r.Header.Get("Range"), ",") {
		r.Header.Del("Range") // Several ranges would be read after this has returned, and may be answered with the whole.
	}
	// A file may change and keep its time, so only the ETag may say that a client's copy is current.
	r.Header.Del("If-Modified-Since")
	reply := &heldReply{ResponseWriter: w}
	http.ServeContent(reply, r, "", file.ModTime(), io.NewSectionReader(content, 0, file.Size()))
	requested, isFile := content.(*requestedFile)
	switch {
	case !isFile || requested.err == nil:
		reply.start()
	case reply.started:
		panic(http.ErrAbortHandler)
	default:
		for _, field := range []string{"Content-Length", "Content-Range", "Content-Disposition", "ETag", "Last-Modified"} {
			w.Header().Del(field)
		}
		return requested.err
	}
	return nil
}

// requestedFile remembers why a read failed, which http.ServeContent does not tell.
type requestedFile struct {
	ctx  context.Context
	file *openFile
	err  error
}

func (f *requestedFile) ReadAt(buffer []byte, offset int64) (int, error) {
	n, err := f.file.read(f.ctx, buffer, offset)
	if err != nil && !errors.Is(err, io.EOF) {
		f.err = err
		return 0, err
	}
	return n, err
}

// heldReply keeps the status back until there are bytes to go with it, so that a failure at the start can still be told.
type heldReply struct {
	http.ResponseWriter
	status  int
	started bool
}

func (h *heldReply) WriteHeader(status int) { h.status = status }

func (h *heldReply) start() {
	if !h.started && h.status != 0 {
		h.ResponseWriter.WriteHeader(h.status)
	}
	h.started = true
}

func (h *heldReply) Write(data []byte) (int, error) {
	h.start()
	return h.ResponseWriter.Write(data)
}

// ReadFrom copies in larger steps than io.Copy would.
func (h *heldReply) ReadFrom(source io.Reader) (int64, error) {
	return io.CopyBuffer(struct{ io.Writer }{h}, source, make([]byte, sendStep))
}
