package app.vitrine.admin;

import app.vitrine.media.PictureChoice;
import app.vitrine.media.PictureService;
import app.vitrine.platform.problem.TypedMarkdown;
import app.vitrine.platform.web.form.Form;
import app.vitrine.site.Appearance;
import app.vitrine.site.Look;
import app.vitrine.site.MapTiles;
import java.util.List;

/** The controls of the Settings page for an {@link Appearance}. */
public final class AppearanceForm {
    private final PictureChoice logo;
    private final PictureChoice cover;
    private Look look;
    private String accent;
    private String footer;
    private String menu;
    private String tiles;
    private String tilesCredit;

    AppearanceForm(Appearance stored, PictureService pictures) {
        logo = new PictureChoice("logo", stored.logoId(), pictures);
        cover = new PictureChoice("cover", stored.coverId(), pictures);
        look = stored.look();
        accent = stored.accent();
        footer = stored.footer().source();
        menu = stored.menu();
        tiles = stored.tiles().address();
        tilesCredit = stored.tiles().credit();
    }

    /** Stores the pictures that came with the form. */
    Appearance resolve(Form form) {
        return new Appearance(
                look,
                logo.resolve(form),
                cover.resolve(form),
                accent,
                TypedMarkdown.render("footer", footer),
                menu,
                new MapTiles(tiles, tilesCredit));
    }

    public PictureChoice getLogo() {
        return logo;
    }

    public PictureChoice getCover() {
        return cover;
    }

    public List<Look> getLooks() {
        return List.of(Look.values());
    }

    public Look getLook() {
        return look;
    }

    public void setLook(Look look) {
        this.look = look;
    }

    public String getAccent() {
        return accent;
    }

    public void setAccent(String accent) {
        this.accent = accent;
    }

    public String getFooter() {
        return footer;
    }

    public void setFooter(String footer) {
        this.footer = footer;
    }

    public String getMenu() {
        return menu;
    }

    public void setMenu(String menu) {
        this.menu = menu;
    }

    public String getTiles() {
        return tiles;
    }

    public void setTiles(String tiles) {
        this.tiles = tiles;
    }

    public String getTilesCredit() {
        return tilesCredit;
    }

    public void setTilesCredit(String tilesCredit) {
        this.tilesCredit = tilesCredit;
    }
}
