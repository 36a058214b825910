package mount

import (
	"context"
	"errors"
	"html/template"
	"io/fs"
	"net/http"
	"net/url"
	"os"
	"strings"
	"time"

	"golang.org/x/net/webdav"

	"github.com/holdfast-audit/holdfast/internal/display"
)

const mostRequestBytes = 64 << 10

// describe answers a PROPFIND. It reads the whole listing first, since package webdav would leave out what it fails to read.
func (d *webDAV) describe(w http.ResponseWriter, r *http.Request, name string, found resource) (err error) {
	folder := &listedFolder{path: name, self: found}
	switch depth := r.Header.Get("Depth"); {
	case !found.IsDir() || depth == "0":
	case depth == "1":
		if folder.children, err = d.list(r.Context(), found); err != nil {
			return err
		}
	default:
		w.Header().Set("Content-Type", "application/xml; charset=utf-8")
		w.WriteHeader(http.StatusForbidden)
		_, _ = w.Write([]byte(`<error xmlns="DAV:"><propfind-finite-depth/></error>`)) // The client may have left.
		return nil
	}
	folder.byName = make(map[string]int, len(folder.children))
	for i, child := range folder.children {
		folder.byName[child.Name()] = i
	}
	r.URL.Path, r.Body = "/"+name, http.MaxBytesReader(w, r.Body, mostRequestBytes)
	(&webdav.Handler{FileSystem: folder, LockSystem: webdav.NewMemLS()}).ServeHTTP(w, r)
	return nil
}

// listedFolder is the webdav.FileSystem of one PROPFIND: a resource, and what it holds.
type listedFolder struct {
	path     string
	self     resource
	children []resource
	byName   map[string]int
}

func (l *listedFolder) Stat(_ context.Context, path string) (fs.FileInfo, error) {
	if strings.TrimPrefix(path, "/") == l.path {
		return l.self, nil
	} else if i, found := l.byName[baseName(path)]; found {
		return l.children[i], nil
	}
	return nil, os.ErrNotExist
}

func (l *listedFolder) OpenFile(ctx context.Context, path string, _ int, _ fs.FileMode) (webdav.File, error) {
	info, err := l.Stat(ctx, path)
	return listedFile{info, l.children}, err
}

func (*listedFolder) Mkdir(context.Context, string, fs.FileMode) error { return errors.ErrUnsupported }
func (*listedFolder) RemoveAll(context.Context, string) error          { return errors.ErrUnsupported }
func (*listedFolder) Rename(context.Context, string, string) error     { return errors.ErrUnsupported }

// listedFile has no content. Only the folder that was asked for is ever listed.
type listedFile struct {
	info     fs.FileInfo
	children []resource
}

func (f listedFile) Stat() (fs.FileInfo, error) { return f.info, nil }

func (f listedFile) Readdir(int) ([]fs.FileInfo, error) {
	infos := make([]fs.FileInfo, len(f.children))
	for i := range f.children {
		infos[i] = &f.children[i]
	}
	return infos, nil
}

func (listedFile) Close() error                   { return nil }
func (listedFile) Read([]byte) (int, error)       { return 0, errors.ErrUnsupported }
func (listedFile) Write([]byte) (int, error)      { return 0, errors.ErrUnsupported }
func (listedFile) Seek(int64, int) (int64, error) { return 0, errors.ErrUnsupported }

var folderPage = template.Must(template.New("folder").Parse(`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>{{.Title}}</title>
<h1>{{.Title}}</h1>
<table cellpadding="4">
<tr><th align="left">Name<th align="right">Size<th align="left">Modified
{{range .Rows}}<tr><td><a href="{{.Link}}">{{.Name}}</a><td align="right">{{.Size}}<td>{{.Modified}}
{{end}}</table>
`))

// showFolder lists a folder for a browser.
func (d *webDAV) showFolder(w http.ResponseWriter, r *http.Request, name string, dir resource) error {
	children, err := d.list(r.Context(), dir)
	if err != nil {
		return err
	}
	type row struct{ Link, Name, Size, Modified string }
	linkTo := func(path string) string { return (&url.URL{Path: "/" + path}).EscapedPath() }
	var rows []row
	if name != "" {
		rows = append(rows, row{Link: linkTo(strings.TrimSuffix(name, baseName(name))), Name: "../"})
	}
	for _, child := range children {
		entry := row{linkTo(join(name, child.Name())), display.Name(child.Name()), display.Size(child.Size()), child.ModTime().UTC().Format(time.DateTime) + " UTC"}
		if child.IsDir() {
			entry.Link, entry.Name, entry.Size = entry.Link+"/", entry.Name+"/", ""
		}
		rows = append(rows, entry)
	}
	w.Header().Set("Content-Type", "text/html; charset=utf-8")
	_ = folderPage.Execute(w, map[string]any{"Title": display.Name("/" + name), "Rows": rows}) // The client may have left.
	return nil
}
