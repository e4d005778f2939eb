<?xml version="1.0" encoding="UTF-8"?>
<facelet-taglib xmlns="https://jakarta.ee/xml/ns/jakartaee" version="4.0"
                xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                xsi:schemaLocation="https://jakarta.ee/xml/ns/jakartaee https://jakarta.ee/xml/ns/jakartaee/web-facelettaglibrary_4_0.xsd">
  <namespace>vitrine</namespace>

  <!-- Each tag's file opens with its attributes; those after a semicolon are optional.
       A tag must hand on what a tag inside it needs: Payara 6 lets attributes leak inwards, and Payara 7 does not. -->
  <tag><tag-name>aboutFields</tag-name><source>tags/form/aboutFields.xhtml</source></tag>
  <tag><tag-name>accountFields</tag-name><source>tags/form/accountFields.xhtml</source></tag>
  <tag><tag-name>availability</tag-name><source>tags/catalogue/availability.xhtml</source></tag>
  <tag><tag-name>button</tag-name><source>tags/form/button.xhtml</source></tag>
  <tag><tag-name>byline</tag-name><source>tags/blog/byline.xhtml</source></tag>
  <tag><tag-name>cards</tag-name><source>tags/catalogue/cards.xhtml</source></tag>
  <tag><tag-name>carry</tag-name><source>tags/catalogue/carry.xhtml</source></tag>
  <tag><tag-name>checkbox</tag-name><source>tags/form/checkbox.xhtml</source></tag>
  <tag><tag-name>chips</tag-name><source>tags/catalogue/chips.xhtml</source></tag>
  <tag><tag-name>choice</tag-name><source>tags/form/choice.xhtml</source></tag>
  <tag><tag-name>confirmDelete</tag-name><source>tags/form/confirmDelete.xhtml</source></tag>
  <tag><tag-name>control</tag-name><source>tags/form/control.xhtml</source></tag>
  <tag><tag-name>corrected</tag-name><source>tags/layout/corrected.xhtml</source></tag>
  <tag><tag-name>cover</tag-name><source>tags/catalogue/cover.xhtml</source></tag>
  <tag><tag-name>empty</tag-name><source>tags/layout/empty.xhtml</source></tag>
  <tag><tag-name>differences</tag-name><source>tags/catalogue/differences.xhtml</source></tag>
  <tag><tag-name>facts</tag-name><source>tags/catalogue/facts.xhtml</source></tag>
  <tag><tag-name>field</tag-name><source>tags/form/field.xhtml</source></tag>
  <tag><tag-name>fieldInput</tag-name><source>tags/catalogue/fieldInput.xhtml</source></tag>
  <tag><tag-name>fieldNotes</tag-name><source>tags/form/fieldNotes.xhtml</source></tag>
  <tag><tag-name>figure</tag-name><source>tags/layout/figure.xhtml</source></tag>
  <tag><tag-name>file</tag-name><source>tags/form/file.xhtml</source></tag>
  <tag><tag-name>fileReport</tag-name><source>tags/catalogue/fileReport.xhtml</source></tag>
  <tag><tag-name>filterOptions</tag-name><source>tags/catalogue/filterOptions.xhtml</source></tag>
  <tag><tag-name>filters</tag-name><source>tags/catalogue/filters.xhtml</source></tag>
  <tag><tag-name>findings</tag-name><source>tags/layout/findings.xhtml</source></tag>
  <tag><tag-name>fold</tag-name><source>tags/layout/fold.xhtml</source></tag>
  <tag><tag-name>form</tag-name><source>tags/form/form.xhtml</source></tag>
  <tag><tag-name>gallery</tag-name><source>tags/catalogue/gallery.xhtml</source></tag>
  <tag><tag-name>histogram</tag-name><source>tags/catalogue/histogram.xhtml</source></tag>
  <tag><tag-name>img</tag-name><source>tags/layout/img.xhtml</source></tag>
  <tag><tag-name>input</tag-name><source>tags/form/input.xhtml</source></tag>
  <tag><tag-name>itemView</tag-name><source>tags/catalogue/itemView.xhtml</source></tag>
  <tag><tag-name>linkHeading</tag-name><source>tags/layout/linkHeading.xhtml</source></tag>
  <tag><tag-name>linked</tag-name><source>tags/catalogue/linked.xhtml</source></tag>
  <tag><tag-name>menu</tag-name><source>tags/form/menu.xhtml</source></tag>
  <tag><tag-name>meta</tag-name><source>tags/layout/meta.xhtml</source></tag>
  <tag><tag-name>navLink</tag-name><source>tags/layout/navLink.xhtml</source></tag>
  <tag><tag-name>noItems</tag-name><source>tags/catalogue/noItems.xhtml</source></tag>
  <tag><tag-name>noPosts</tag-name><source>tags/blog/noPosts.xhtml</source></tag>
  <tag><tag-name>onward</tag-name><source>tags/form/onward.xhtml</source></tag>
  <tag><tag-name>option</tag-name><source>tags/form/option.xhtml</source></tag>
  <tag><tag-name>pager</tag-name><source>tags/layout/pager.xhtml</source></tag>
  <tag><tag-name>paperOptions</tag-name><source>tags/catalogue/paperOptions.xhtml</source></tag>
  <tag><tag-name>passages</tag-name><source>tags/blog/passages.xhtml</source></tag>
  <tag><tag-name>password</tag-name><source>tags/form/password.xhtml</source></tag>
  <tag><tag-name>pictureChoice</tag-name><source>tags/form/pictureChoice.xhtml</source></tag>
  <tag><tag-name>pictureRow</tag-name><source>tags/catalogue/pictureRow.xhtml</source></tag>
  <tag><tag-name>pictureRows</tag-name><source>tags/catalogue/pictureRows.xhtml</source></tag>
  <tag><tag-name>postTable</tag-name><source>tags/blog/postTable.xhtml</source></tag>
  <tag><tag-name>posts</tag-name><source>tags/blog/posts.xhtml</source></tag>
  <tag><tag-name>question</tag-name><source>tags/catalogue/question.xhtml</source></tag>
  <tag><tag-name>recheck</tag-name><source>tags/form/recheck.xhtml</source></tag>
  <tag><tag-name>rejections</tag-name><source>tags/catalogue/rejections.xhtml</source></tag>
  <tag><tag-name>results</tag-name><source>tags/layout/results.xhtml</source></tag>
  <tag><tag-name>searchForm</tag-name><source>tags/layout/searchForm.xhtml</source></tag>
  <tag><tag-name>select</tag-name><source>tags/form/select.xhtml</source></tag>
  <tag><tag-name>selection</tag-name><source>tags/catalogue/selection.xhtml</source></tag>
  <tag><tag-name>settingsTabs</tag-name><source>tags/layout/settingsTabs.xhtml</source></tag>
  <tag><tag-name>spamGuard</tag-name><source>tags/form/spamGuard.xhtml</source></tag>
  <tag><tag-name>suggestions</tag-name><source>tags/form/suggestions.xhtml</source></tag>
  <tag><tag-name>textarea</tag-name><source>tags/form/textarea.xhtml</source></tag>
  <tag><tag-name>thumbnail</tag-name><source>tags/catalogue/thumbnail.xhtml</source></tag>
  <tag><tag-name>tick</tag-name><source>tags/form/tick.xhtml</source></tag>
  <tag><tag-name>valueLoss</tag-name><source>tags/catalogue/valueLoss.xhtml</source></tag>
  <tag><tag-name>warnings</tag-name><source>tags/catalogue/warnings.xhtml</source></tag>

  <tag><tag-name>marked</tag-name><component><component-type>vitrine.HighlightedText</component-type></component></tag>
  <tag><tag-name>cached</tag-name><component><component-type>vitrine.CachedFragment</component-type></component></tag>
  <function>
    <function-name>url</function-name>
    <function-class>app.vitrine.platform.web.faces.Functions</function-class>
    <function-signature>java.lang.String url(java.lang.String)</function-signature>
  </function>
  <function>
    <function-name>html</function-name>
    <function-class>app.vitrine.platform.web.faces.Functions</function-class>
    <function-signature>java.lang.String html(java.lang.String)</function-signature>
  </function>
  <function>
    <function-name>lower</function-name>
    <function-class>app.vitrine.platform.web.faces.Functions</function-class>
    <function-signature>java.lang.String lower(java.lang.String)</function-signature>
  </function>
  <function>
    <function-name>text</function-name>
    <function-class>app.vitrine.platform.web.faces.Functions</function-class>
    <function-signature>java.lang.String text(java.lang.String, java.util.List)</function-signature>
  </function>
  <function>
    <function-name>locale</function-name>
    <function-class>app.vitrine.platform.web.faces.Functions</function-class>
    <function-signature>java.util.Locale locale()</function-signature>
  </function>
</facelet-taglib>
